; A boot sector that shows what the BIOS makes of the keyboard and the mouse.
;
; It prints READY, then each character typed, and each mouse packet as [SSXXYY]. All of that
; also goes to port E9.
; "!" resets the machine through the controller, and "~" reads no keys for three seconds.

        org     7C00h

SHIFT_FLAGS     equ     417h
TICKS           equ     46Ch

        xor     ax, ax
        mov     ds, ax
        mov     es, ax
        mov     ss, ax
        mov     sp, 7C00h
        cld
        sti
        mov     ax, 0003h               ; clear the screen
        int     10h

        mov     ax, 0C205h              ; reset the mouse, for packets of three bytes
        mov     bh, 3
        int     15h
        jc      greet
        mov     ax, 0C207h
        mov     bx, on_mouse
        int     15h
        mov     ax, 0C200h              ; enable it
        mov     bh, 1
        int     15h

greet:  mov     si, ready
.next:  lodsb
        call    put
        cmp     al, ' '
        jne     .next
        jmp     echo

rest:   hlt                             ; the Bochs BIOS would wait in a busy loop
echo:   mov     ah, 11h
        int     16h
        jz      rest
        mov     ah, 10h
        int     16h
        cmp     al, '!'
        je      reset
        cmp     al, 0E0h                ; a grey key: show its scan code
        jne     .text
        mov     al, ah
        call    put_hex
        jmp     echo
.text:  call    put
        cmp     al, '~'
        jne     echo
        mov     cx, 55
        call    doze
        jmp     echo

; Waits for CX timer ticks.
doze:   add     cx, [TICKS]
.more:  hlt
        cmp     cx, [TICKS]
        jns     .more
        ret

; The Bochs BIOS panics if a break code comes while it starts, so Shift must be up first.
reset:  hlt
        test    byte [SHIFT_FLAGS], 3
        jnz     reset
        cli
        mov     al, 0FEh
        out     64h, al
        hlt

on_mouse:
        pusha
        mov     bp, sp
        mov     al, '['
        call    put
        mov     al, [bp + 26]
        call    put_hex
        mov     al, [bp + 24]
        call    put_hex
        mov     al, [bp + 22]
        call    put_hex
        mov     al, ']'
        call    put
        popa
        retf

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
put:    out     0E9h, al
        pusha
        mov     ah, 0Eh
        xor     bx, bx
        int     10h
        popa
        ret

ready   db      'READY '

        times   510 - ($ - $$) db 0
        dw      0AA55h
