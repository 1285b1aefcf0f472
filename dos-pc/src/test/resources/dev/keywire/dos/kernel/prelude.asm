; What the kernel's test programs start with. They end by running off their last line.

        cpu     8086
        org     100h

; Calls DOS with the given AX.
%macro  dos 1
        mov     ax, %1
        int     21h
%endmacro

; Calls DOS and shows AX, after "!" if the carry is set.
%macro  try 1
        clc
        dos     %1
        call    show_result
%endmacro

; Shows a word in hexadecimal.
%macro  show 1
        push    ax
        mov     ax, %1
        call    show_word
        pop     ax
%endmacro

; Shows a byte, as a word.
%macro  showb 1
        push    ax
        mov     al, %1
        mov     ah, 0
        call    show_word
        pop     ax
%endmacro

; Points a register at bytes, which a zero follows.
%macro  point 2+
        jmp     %%after
%%data: db      %2, 0
%%after:
        mov     %1, %%data
%endmacro

        mov     sp, stack_top
        jmp     main

show_result:
        jnc     show_word
        push    ax
        mov     al, '!'
        int     29h
        pop     ax
show_word:
        push    cx
        mov     cx, 0404h
.digit: rol     ax, cl
        push    ax
        and     al, 0Fh
        cmp     al, 10
        sbb     al, 69h
        das
        int     29h
        pop     ax
        dec     ch
        jnz     .digit
        pop     cx
show_space:
        push    ax
        mov     al, ' '
        int     29h
        pop     ax
        ret

; Shows the text at DS:SI, up to a zero.
show_text:
        lodsb
        test    al, al
        jz      show_space
        int     29h
        jmp     show_text

; Gives back all memory above the first 64 KiB.
shrink: mov     bx, 1000h
        dos     4A00h
        ret

buffer: times 256 db 0
        times 256 db 0
stack_top:
main:
