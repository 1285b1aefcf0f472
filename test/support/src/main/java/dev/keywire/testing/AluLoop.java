package dev.keywire.testing;

import java.util.HexFormat;

/**
 * The real-mode ALU and memory loop on which processors are timed, ours and the peer's alike.
 *
 * <p>The code runs at any address, uses no stack, and changes only 4000:0000 to 4000:07D1. Control
 * falls off its end with {@link #CHECKSUM} in DX, so each benchmark adds its own way to stop.
 */
public final class AluLoop {
  /** How many instructions one run executes. */
  public static final int INSTRUCTIONS = 5 + 2000 * (5 + 1000 * 10);

  /** What a correct processor leaves in DX. */
  public static final int CHECKSUM = 0xBB39;

  private static final String LISTING =
      """
      B80040 ;        mov  ax, 4000h
      8ED8   ;        mov  ds, ax
      31DB   ;        xor  bx, bx
      31D2   ;        xor  dx, dx
      BDD007 ;        mov  bp, 2000
      31F6   ; outer: xor  si, si
      892C   ;        mov  [si], bp
      B9E803 ;        mov  cx, 1000
      0304   ; inner: add  ax, [si]
      31C8   ;        xor  ax, cx
      894402 ;        mov  [si + 2], ax
      01C2   ;        add  dx, ax
      D1E8   ;        shr  ax, 1
      29D3   ;        sub  bx, dx
      80E37F ;        and  bl, 7Fh
      09D8   ;        or   ax, bx
      83C602 ;        add  si, 2
      E2E9   ;        loop inner
      4D     ;        dec  bp
      75DF   ;        jnz  outer
      """;

  private AluLoop() {}

  /** The machine code. */
  public static byte[] code() {
    return HexFormat.of().parseHex(LISTING.replaceAll(" *;.*\n", ""));
  }
}
