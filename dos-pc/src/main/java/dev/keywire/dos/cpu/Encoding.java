package dev.keywire.dos.cpu;

/** The bytes of one instruction, split into their fields. */
final class Encoding {
  static final int NO_PREFIX = -1;
  static final int TRAP_MOD_RM = 0x38;

  /** Past this, a prefix is taken for the opcode, which no instruction has. */
  private static final int MOST_PREFIXES = 16;

  private static final int NO_MOD_RM = 0xC0;

  /**
   * What follows each opcode: a byte (b), a signed byte (s), a word (w), a far address (f), or a
   * word and a byte (e). A capital puts a ModRM byte first; M is that alone. A question mark needs
   * a look at the next byte.
   */
  private static final String FORMS =
      """
      MMMMbw..MMMMbw.?
      MMMMbw..MMMMbw..
      MMMMbw..MMMMbw..
      MMMMbw..MMMMbw..
      ................
      ................
      ..MM....wWsS....
      ssssssssssssssss
      BWBSMMMMMMMMMMMM
      ..........f.....
      wwww....bw......
      bbbbbbbbwwwwwwww
      BBw.MMBWe.w..b..
      MMMMbb..MMMMMMMM
      ssssbbbbwwfs....
      ......??......?M
      """
          .replace("\n", "");

  final int segment;
  final int start;
  final int opcode;
  final int modRm;
  final int displacement;

  /** A signed byte is extended to 16 bits. After opcode 0F this is the second opcode byte. */
  final int immediate;

  /** A far address's segment, or ENTER's depth. */
  final int secondImmediate;

  private final Memory memory;
  private int length;
  private int segmentPrefix = NO_PREFIX;
  private int repeatPrefix = NO_PREFIX;

  Encoding(Memory memory, int segment, int start) {
    this.memory = memory;
    this.segment = segment;
    this.start = start;
    opcode = takeOpcode();
    int secondOpcode = opcode == 0x0F ? take8() : 0;
    char form = form(secondOpcode);
    modRm = Character.isUpperCase(form) ? take8() : NO_MOD_RM;
    displacement = takeDisplacement();
    immediate =
        switch (form) {
          case 'b', 'B' -> take8();
          case 's', 'S' -> (byte) take8() & 0xFFFF;
          case 'w', 'W', 'f', 'e' -> take16();
          default -> secondOpcode;
        };
    secondImmediate = form == 'f' ? take16() : form == 'e' ? take8() : 0;
  }

  int length() {
    return length;
  }

  /** The offset that follows the instruction. */
  int end() {
    return (start + length) & 0xFFFF;
  }

  /** The middle of the ModRM byte: a register, or more of the opcode. */
  int field() {
    return modRm >> 3 & 7;
  }

  boolean inMemory() {
    return modRm < NO_MOD_RM;
  }

  /** Whether the ModRM byte names a bare address, in the place that [BP] would have. */
  boolean isDirect() {
    return (modRm & 0xC7) == 6;
  }

  /** The operand size that the opcode's low bit gives, and that of the few which ignore it. */
  int bits() {
    return switch (opcode) {
      case 0x62, 0x8C, 0x8E, 0xC4 -> 16;
      default -> 8 << (opcode & 1);
    };
  }

  /** The number of the segment register that a prefix names, or else the usual one. */
  int segmentOr(int usual) {
    return segmentPrefix == NO_PREFIX ? usual : segmentPrefix;
  }

  int repeatPrefix() {
    return repeatPrefix;
  }

  private int takeOpcode() {
    while (length < MOST_PREFIXES) {
      int next = take8();
      switch (next) {
        case 0x26, 0x2E, 0x36, 0x3E -> segmentPrefix = next >> 3 & 3;
        case 0xF2, 0xF3 -> repeatPrefix = next;
        case 0xF0, 0xF1 -> {} // LOCK
        default -> {
          return next;
        }
      }
    }
    return take8();
  }

  private char form(int secondOpcode) {
    int next = memory.read8(segment, start + length);
    boolean isTest = (next & 0x30) == 0;
    return switch (opcode) {
      case 0x0F -> secondOpcode == 0x01 ? 'M' : '.';
      case 0xF6 -> isTest ? 'B' : 'M';
      case 0xF7 -> isTest ? 'W' : 'M';
      case 0xFE -> next == TRAP_MOD_RM ? 'W' : 'M';
      default -> FORMS.charAt(opcode);
    };
  }

  private int takeDisplacement() {
    return switch (modRm >> 6) {
      case 0 -> isDirect() ? take16() : 0;
      case 1 -> (byte) take8();
      case 2 -> take16();
      default -> 0;
    };
  }

  private int take8() {
    return memory.read8(segment, start + length++);
  }

  private int take16() {
    return take8() | take8() << 8;
  }
}
