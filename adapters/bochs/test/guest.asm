; A boot sector that reports on Bochs's debug port, E9.
;
; It prints READY, and then each character that the BIOS gives it. Digits are commands:
;   1  switches A20 four times, and prints the gate after each
;   2  resets the processor through the controller
;   3  lights Caps Lock and Scroll Lock
;   4  takes IRQ 1 and 12 from the BIOS, and prints each byte as kXX or mXX
;   5  reads no keys for three seconds
;   6  prints the answer to command A4, which Bochs's own controller does not give, and CMOS bit 14:2

        org     7C00h

TICKS   equ     46Ch

        xor     ax, ax
        mov     ds, ax
        mov     ss, ax
        mov     sp, 7C00h
        cld
        sti
        mov     si, ready
greet:  lodsb
        out     0E9h, al
        cmp     al, ' '
        jne     greet

echo:   hlt
        mov     ah, 11h
        int     16h
        jz      echo
        mov     ah, 10h
        int     16h
        push    echo
        movzx   bx, al
        sub     bl, '1'
        cmp     bl, 6
        jae     put
        add     bx, bx
        jmp     [commands + bx]

a20:    mov     ah, 0DDh
        call    output_port
        mov     ah, 0DFh
        call    output_port
        xor     al, al                  ; close the gate behind the controller's back
        out     92h, al
        call    put_a20
        mov     ah, 0DFh
output_port:
        mov     al, 0D1h
        out     64h, al
        mov     al, ah
        out     60h, al
put_a20:
        push    0FFFFh
        pop     es
        mov     byte [es:510h], '1'
        mov     byte [500h], '0'
        mov     al, [es:510h]
put:    out     0E9h, al
        ret

reset:  mov     cx, 9                   ; for the key to come up
        call    doze
        cli
        mov     al, 0FEh
        out     64h, al
        hlt

lights: cli
        mov     al, 0EDh
        call    send
        mov     al, 5
        call    send
        sti
        mov     al, 'L'
        jmp     put

raw:    mov     cx, 9
        call    doze
        cli
        mov     dword [09h * 4], on_key
        mov     dword [74h * 4], on_mouse
        mov     al, 60h                 ; translate, and enable both ports and both IRQs
        out     64h, al
        mov     al, 47h
        out     60h, al
        mov     si, wheel_on
.next:  mov     al, 0D4h
        out     64h, al
        lodsb
        call    send
        cmp     si, wheel_on.end
        jne     .next
        in      al, 0A1h
        and     al, ~10h
        out     0A1h, al
        sti
        mov     al, 'R'
        jmp     put

busy:   mov     cx, 55
; Waits for CX timer ticks.
doze:   add     cx, [TICKS]
.more:  hlt
        cmp     cx, [TICKS]
        jns     .more
        ret

identify:
        mov     cx, 9
        call    doze
        cli
        mov     al, 0A4h
        out     64h, al
        call    receive
        call    put_hex
        mov     al, 14h
        out     70h, al
        in      al, 71h
        sti
        and     al, 4
        jmp     put_hex

; Sends AL to a device, and waits for its acknowledgement.
send:   out     60h, al
.more:  call    receive
        cmp     al, 0FAh
        jne     .more
        ret

receive:
        in      al, 64h
        test    al, 1
        jz      receive
        in      al, 60h
        ret

on_key: push    ax
        mov     al, 'k'
        jmp     on_byte
on_mouse:
        push    ax
        mov     al, 20h
        out     0A0h, al
        mov     al, 'm'
on_byte:
        out     0E9h, al
        in      al, 60h
        call    put_hex
        mov     al, 20h
        out     20h, al
        pop     ax
        iret

put_hex:
        push    ax
        shr     al, 4
        call    .digit
        pop     ax
        and     al, 0Fh
.digit: add     al, '0'
        cmp     al, '9'
        jbe     put
        add     al, 'A' - '9' - 1
        jmp     put

commands dw     a20, reset, lights, raw, busy, identify
wheel_on db     0F3h, 200, 0F3h, 100, 0F3h, 80, 0F4h
.end:
ready   db      'READY '

        times   510 - ($ - $$) db 0
        dw      0AA55h
