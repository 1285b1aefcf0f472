; The BIOS of dos-pc. It behaves as IBM's last XT BIOS does, and shares no code with it.
; The XT: one 8259, and a shift register behind an 8255. Nothing can be sent to the keyboard.
;
;   nasm -o ../../resources/dev/keywire/dos/bios/xt.rom xt.asm

MODEL           equ 0xFE
FEATURES        equ 0x10                ; INT 9 calls INT 15h function 4Fh
USUAL_MASK      equ 0xFC                ; the timer and the keyboard

%include "head.inc"

PORT_B          equ 0x61
  CLOCK_HELD    equ 0x08
  LISTENING     equ 0x48
  CLEAR         equ 0x80

start_interrupt_controllers:
        output PIC, 0x13                ; edge-triggered, alone
        output PIC_MASK, 0x08
        output PIC_MASK, 0x09
        output PIC_MASK, 0xFF
        ret

; IBM's memory test gives a keyboard seconds to power up. Several tries stand in for it.
start_keyboard:
        mov dx, 4
.try:   output PORT_B, CLOCK_HELD
        mov cx, 20
.hold:  delay 1000
        loop .hold
        call clear_shift_register
        mov cx, 800
.wait:  delay 1000
        in al, PIC                      ; the request register
        test al, 0x02
        loopz .wait
        in al, KEYBOARD_DATA
        cmp al, 0xAA
        je clear_shift_register
        dec dx
        jnz .try
        call keyboard_error

clear_shift_register:
        output PORT_B, LISTENING | CLEAR
        output PORT_B, LISTENING
        ret

take_byte:                              ; gives AL
        in al, KEYBOARD_DATA
        push ax
        in al, PORT_B
        or al, CLEAR
        out PORT_B, al
        and al, ~CLEAR & 0xFF
        out PORT_B, al
        pop ax
        ret

note_reply:                             ; there are no replies, so ZF is always clear
        test sp, sp
release_keyboard:
update_leds:
        ret

set_repeat_rate:
        iret

%include "common.inc"
