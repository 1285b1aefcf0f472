; THERMO.EXE: shows the reading of a Motorola AN1723 thermometer in the keyboard cable.
;
; Two echo commands in a row wake the thermometer. It then types its reading, and Enter.
;
;   nasm -f bin -o ../resources/dev/keywire/dos/THERMO.EXE thermo.asm

        cpu     8086

KBC_DATA        equ     60h
KBC_STATUS      equ     64h
OUTPUT_FULL     equ     01h
INPUT_FULL      equ     02h
ECHO            equ     0EEh
TIMER_HOOK      equ     1Ch

; Time-outs, in timer ticks of 55 ms. The first tick may come at once.
ECHO_TICKS      equ     2               ; a keyboard answers within 20 ms
READING_TICKS   equ     18              ; the sensor converts within 500 ms
ATTEMPTS        equ     2               ; a key between the echoes spoils an attempt

SCAN_1          equ     02h
SCAN_MINUS      equ     0Ch
SCAN_ENTER      equ     1Ch
SCAN_POINT      equ     34h

SHORTEST        equ     3               ; 0.0
LONGEST         equ     5               ; -10.5 and 125.0
BOX_TOP         equ     8
BOX_LEFT        equ     10
BOX_INSIDE      equ     58
STACK_SIZE      equ     1024

; ---- The MZ header. The file holds it, the code and the data; the stack follows them.

        section header start=0
        db      'MZ'
        dw      FILE_SIZE % 512, (FILE_SIZE + 511) / 512
        dw      1                       ; relocations
        dw      HEADER_SIZE / 16
        dw      STACK_SIZE / 16, STACK_SIZE / 16        ; least and most extra memory
        dw      (CODE_SIZE + DATA_SIZE) / 16, STACK_SIZE        ; SS, SP
        dw      0                       ; checksum
        dw      main, 0                 ; IP, CS
        dw      relocations
        dw      0                       ; overlay number
relocations:
        dw      data_segment, 0
HEADER_SIZE     equ     $ - $$

; ---- Code

        section code follows=header vstart=0
main:   mov     ax, CODE_SIZE / 16
data_segment    equ     $ - 2           ; DOS adds the load segment to this word
        mov     ds, ax
        cld
        mov     ah, 03h
        xor     bh, bh
        int     10h
        mov     [cursor_shape], cx
        mov     ah, 01h
        mov     cx, 2000h               ; no cursor
        int     10h

.again: call    measure
        jc      .lost
        call    draw_dialog
        cmp     byte [quit_wanted], 0
        jne     .quit
        xor     ah, ah
        int     16h
        call    note_quit
        cmp     byte [quit_wanted], 0
        je      .again
        jmp     .quit

.lost:  mov     dx, lost_message
        call    print
.quit:  mov     ah, 01h
        mov     cx, [cursor_shape]
        int     10h
        mov     ax, 4C00h
        int     21h

; Fills `reading`, or sets carry. While the timer is hooked, keys come from the BIOS and not from
; DOS, where Ctrl+C would end the program with the hook in place.
measure:
        mov     ax, 3500h + TIMER_HOOK
        int     21h
        mov     [cs:next_hook], bx
        mov     [cs:next_hook + 2], es
        push    ds
        push    cs
        pop     ds
        mov     dx, on_tick
        mov     ax, 2500h + TIMER_HOOK
        int     21h
        pop     ds

        mov     bp, ATTEMPTS
.try:   call    send_echo
        call    send_echo
        call    drop_typed_keys
        call    take_reading
        jnc     .done
        dec     bp                      ; leaves the carry set
        jnz     .try

.done:  pushf
        push    ds
        lds     dx, [cs:next_hook]
        mov     ax, 2500h + TIMER_HOOK
        int     21h
        pop     ds
        popf
        ret

on_tick:
        cmp     byte [cs:ticks_left], 0
        je      .chain
        dec     byte [cs:ticks_left]
.chain: jmp     far [cs:next_hook]

; Sends an echo command and lets its reply go by. Interrupts stay on, so INT 9 reads the reply,
; perhaps before the loop has seen it. A time-out here therefore proves nothing.
send_echo:
        mov     cx, INPUT_FULL << 8
        call    await_status
        mov     al, ECHO
        out     KBC_DATA, al
        mov     cx, OUTPUT_FULL << 8 | OUTPUT_FULL
        call    await_status
        mov     cx, OUTPUT_FULL << 8
        ; falls through

; Waits a short while for the status bits in CH to have the values in CL.
await_status:
        mov     byte [cs:ticks_left], ECHO_TICKS
.poll:  in      al, KBC_STATUS
        and     al, ch
        cmp     al, cl
        je      .done
        cmp     byte [cs:ticks_left], 0
        jne     .poll
.done:  ret

; What was typed ahead must not pass for the start of the reading.
drop_typed_keys:
        call    poll_key
        jnc     drop_typed_keys
        ret

; Collects the reading up to its Enter, or sets carry when the time is up. It goes by scan codes,
; which neither Shift nor a national keyboard driver changes.
take_reading:
        mov     byte [cs:ticks_left], READING_TICKS
.start: mov     di, reading
.next:  cmp     byte [cs:ticks_left], 1
        jb      .done                   ; with carry set
        call    poll_key
        jc      .next
        cmp     ah, SCAN_ENTER
        je      .enter
        mov     al, '.'
        cmp     ah, SCAN_POINT
        je      .keep
        sub     ah, SCAN_1
        cmp     ah, SCAN_MINUS - SCAN_1
        ja      .next
        mov     al, ah
        mov     bx, top_row
        xlatb
.keep:  cmp     di, reading + LONGEST
        je      .start
        mov     [di], al
        inc     di
        jmp     .next
.enter: cmp     di, reading + SHORTEST
        jb      .start                  ; the user's Enter, not the thermometer's
        cmp     byte [di - 2], '.'
        jne     .start
        mov     byte [di], '$'
.done:  ret

; Takes a key into AX, or sets carry if there is none.
poll_key:
        mov     ah, 01h
        int     16h
        stc
        jz      .done
        xor     ah, ah
        int     16h
        call    note_quit
        clc
.done:  ret

note_quit:
        or      al, 'a' - 'A'
        cmp     al, 'q'
        jne     .done
        mov     byte [quit_wanted], 1
.done:  ret

draw_dialog:
        mov     ax, 0600h               ; clear the screen
        mov     bh, 07h
        xor     cx, cx
        mov     dx, 24 << 8 | 79
        int     10h
        mov     si, box_rows
        mov     di, BOX_TOP << 8 | BOX_LEFT
.row:   mov     dx, di
        call    move_cursor
        mov     dx, [si]
        call    print
        add     di, 1 << 8
        lodsw
        cmp     si, box_rows_end
        jne     .row

        mov     dx, (BOX_TOP + 2) << 8 | BOX_LEFT + 6
        call    move_cursor
        mov     dx, before_reading
        call    print
        mov     dx, reading
        call    print
        mov     dx, after_reading
        call    print
        mov     dx, (BOX_TOP + 6) << 8 | BOX_LEFT + 5
        call    move_cursor
        mov     dx, prompt
        ; falls through

print:  mov     ah, 09h
        int     21h
        ret

; To row DH, column DL.
move_cursor:
        mov     ah, 02h
        xor     bh, bh
        int     10h
        ret

; The timer hook has only CS to go by.
next_hook       dd      0
ticks_left      db      0

        align   16, db 0
CODE_SIZE       equ     $ - $$

; ---- Data

%macro  box_row 3
        db      %1
        times   BOX_INSIDE db %2
        db      %3, '$'
%endmacro

        section data follows=code vstart=0
box_top:        box_row 0C9h, 0CDh, 0BBh
box_side:       box_row 0BAh, ' ', 0BAh
box_bottom:     box_row 0C8h, 0CDh, 0BCh
box_rows        dw      box_top, box_side, box_side, box_side, box_bottom
box_rows_end:

before_reading  db      'The current temperature is: $'
after_reading   db      ' degrees Celsius$'
prompt          db      'Press Q to quit, or any other key to measure again', 13, 10, '$'
lost_message    db      'Error - Contact was lost with the thermometer.', 13, 10, '$'
top_row         db      '1234567890-'

cursor_shape    dw      0
quit_wanted     db      0
reading         times LONGEST + 1 db '$'

        align   16, db 0
DATA_SIZE       equ     $ - $$
FILE_SIZE       equ     HEADER_SIZE + CODE_SIZE + DATA_SIZE
