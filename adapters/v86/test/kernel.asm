; A multiboot kernel that sets nothing up. It copies each byte of port 60 to port E9.

        bits    32
        org     100000h

MAGIC   equ     1BADB002h
FLAGS   equ     10000h                  ; the addresses follow

header: dd      MAGIC, FLAGS, -(MAGIC + FLAGS)
        dd      header, header, end, end, poll

poll:   in      al, 64h
        test    al, 1
        jz      poll
        in      al, 60h
        out     0E9h, al
        jmp     poll

        times   8192 - ($ - $$) db 0    ; v86 takes no shorter file
end:
