package dev.keywire.dos.cpu;

/** The programmer's registers. Getters are unsigned, and setters drop the bits that do not fit. */
public final class Registers {
  // Numbered as instructions encode them.
  static final int AX = 0;
  static final int CX = 1;
  static final int DX = 2;
  static final int BX = 3;
  static final int SP = 4;
  static final int BP = 5;
  static final int SI = 6;
  static final int DI = 7;
  static final int AL = 0;
  static final int CL = 1;
  static final int DL = 2;
  static final int BL = 3;
  static final int AH = 4;
  static final int CH = 5;
  static final int DH = 6;
  static final int BH = 7;
  static final int ES = 0;
  static final int CS = 1;
  static final int SS = 2;
  static final int DS = 3;

  /** A ninth word register, always 0, which stands for the absent parts of an address. */
  static final int ZERO = 8;

  private final char[] words = new char[ZERO + 1];
  private final char[] segments = new char[4];
  private final Flags flags = new Flags();
  private int ip;

  int word(int number) {
    return words[number];
  }

  void setWord(int number, int value) {
    words[number] = (char) value;
  }

  int half(int number) {
    return (words[number & 3] >> ((number & 4) * 2)) & 0xFF;
  }

  void setHalf(int number, int value) {
    int shift = (number & 4) * 2;
    words[number & 3] = (char) ((words[number & 3] & ~(0xFF << shift)) | ((value & 0xFF) << shift));
  }

  int segment(int number) {
    return segments[number];
  }

  void setSegment(int number, int value) {
    segments[number] = (char) value;
  }

  /** Takes one from CX, and returns whether any is left. */
  boolean countDown() {
    return --words[CX] != 0;
  }

  int get(int number, int bits) {
    return bits == 16 ? word(number) : half(number);
  }

  void set(int number, int value, int bits) {
    if (bits == 16) {
      setWord(number, value);
    } else {
      setHalf(number, value);
    }
  }

  public Flags flags() {
    return flags;
  }

  public int ip() {
    return ip;
  }

  public void setIp(int value) {
    ip = value & 0xFFFF;
  }

  /** Continues at a far address. */
  public void jump(int segment, int offset) {
    setCs(segment);
    setIp(offset);
  }

  public int ax() {
    return word(AX);
  }

  public void setAx(int value) {
    setWord(AX, value);
  }

  public int bx() {
    return word(BX);
  }

  public void setBx(int value) {
    setWord(BX, value);
  }

  public int cx() {
    return word(CX);
  }

  public void setCx(int value) {
    setWord(CX, value);
  }

  public int dx() {
    return word(DX);
  }

  public void setDx(int value) {
    setWord(DX, value);
  }

  public int sp() {
    return word(SP);
  }

  public void setSp(int value) {
    setWord(SP, value);
  }

  public int bp() {
    return word(BP);
  }

  public void setBp(int value) {
    setWord(BP, value);
  }

  public int si() {
    return word(SI);
  }

  public void setSi(int value) {
    setWord(SI, value);
  }

  public int di() {
    return word(DI);
  }

  public void setDi(int value) {
    setWord(DI, value);
  }

  public int al() {
    return half(AL);
  }

  public void setAl(int value) {
    setHalf(AL, value);
  }

  public int ah() {
    return half(AH);
  }

  public void setAh(int value) {
    setHalf(AH, value);
  }

  public int bl() {
    return half(BL);
  }

  public void setBl(int value) {
    setHalf(BL, value);
  }

  public int bh() {
    return half(BH);
  }

  public void setBh(int value) {
    setHalf(BH, value);
  }

  public int cl() {
    return half(CL);
  }

  public void setCl(int value) {
    setHalf(CL, value);
  }

  public int ch() {
    return half(CH);
  }

  public void setCh(int value) {
    setHalf(CH, value);
  }

  public int dl() {
    return half(DL);
  }

  public void setDl(int value) {
    setHalf(DL, value);
  }

  public int dh() {
    return half(DH);
  }

  public void setDh(int value) {
    setHalf(DH, value);
  }

  public int cs() {
    return segment(CS);
  }

  public void setCs(int value) {
    setSegment(CS, value);
  }

  public int ds() {
    return segment(DS);
  }

  public void setDs(int value) {
    setSegment(DS, value);
  }

  public int es() {
    return segment(ES);
  }

  public void setEs(int value) {
    setSegment(ES, value);
  }

  public int ss() {
    return segment(SS);
  }

  public void setSs(int value) {
    setSegment(SS, value);
  }
}
