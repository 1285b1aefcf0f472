; Macros for the programs that BarePc runs.

        org 100h

%macro report 1                 ; a word, for BarePc.reports
        push ax
        mov ax, %1
        int 0E0h
        pop ax
%endmacro

%macro report_al 0
        push ax
        mov ah, 0
        int 0E0h
        pop ax
%endmacro

%macro report_flag 1            ; 1 if the condition (c, z...) holds, or else 0
        pushf
        push ax
        mov ax, 1
        j%+1 %%holds
        dec ax
%%holds:
        int 0E0h
        pop ax
        popf
%endmacro

%macro bios 2                   ; a vector, AX
        mov ax, %2
        int %1
%endmacro

%macro hook 2                   ; a vector, a handler, which may end with `jmp far [cs:old_HANDLER]`
        push es
        xor ax, ax
        mov es, ax
        cli
        mov ax, %2
        xchg ax, [es:4 * %1]
        mov [old_%2], ax
        mov ax, cs
        xchg ax, [es:4 * %1 + 2]
        mov [old_%2 + 2], ax
        sti
        pop es
        jmp short old_%2 + 4
old_%2: dd 0
%endmacro

%macro to_8042 2                ; a port, a byte, once the input buffer is empty
%%full: in al, 64h
        test al, 2
        jnz %%full
        mov al, %2
        out %1, al
%endmacro

%macro sleep 1                  ; milliseconds, on an AT
        mov cx, %1 * 1000 >> 16
        mov dx, %1 * 1000 & 0FFFFh
        bios 15h, 8600h
%endmacro

%macro report_keys 0            ; for ever
%%next: bios 16h, 1000h
        report ax
        jmp %%next
%endmacro
