; A keyboard driver for the Z88 in miniature. It snoozes until a key is down and scans the
; matrix. Both Shifts put it into a coma, and only both Shifts bring it back.
;
; Assemble with: pasmo scan.asm scan.bin

COM     equ 0B0h
INTEN   equ 0B1h
KBD     equ 0B2h
ACK     equ 0B6h

LCDON   equ 01h
GINT    equ 01h
KEY     equ 04h
KWAIT   equ 80h

lines   equ 8000h               ; what each address line read, A8 first
scans   equ 8008h               ; how many scans there have been

        org 0
        ld sp,0
        im 1
        jr turn_on

        org 38h                 ; the interrupt, which only ends a HALT
        ret

turn_on:
        ld a,LCDON
        out (COM),a
idle:
        call await_release
        ld a,KWAIT
        out (INTEN),a
        ld bc,KBD               ; every line low
        in a,(c)                ; the clock stops here
        call scan
        jr nz,idle

        xor a
        out (COM),a
        call await_release
coma:
        ld a,KEY
        out (ACK),a
        ld a,3Fh                ; A15 and A14 low
        ld i,a
        ld a,KWAIT|KEY|GINT
        out (INTEN),a
        ei
        halt
        call scan
        jr nz,coma
        jr turn_on

await_release:
        ld bc,KBD
        in a,(c)
        inc a
        jr nz,await_release
        ret

; Fills lines, and sets Z if both Shifts and nothing else are down.
scan:
        xor a
        out (INTEN),a           ; these reads must not snooze
        ld hl,lines
        ld bc,0FE00h+KBD
next_line:
        in a,(c)
        ld (hl),a
        inc hl
        rlc b
        jr c,next_line
        inc (hl)                ; scans

        ld hl,lines
        ld de,both_shifts
        ld b,8
compare:
        ld a,(de)
        cp (hl)
        ret nz
        inc de
        inc hl
        djnz compare
        ret

both_shifts:
        db 0FFh,0FFh,0FFh,0FFh,0FFh,0FFh,0BFh,7Fh
