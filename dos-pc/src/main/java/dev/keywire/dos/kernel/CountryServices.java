package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.FILE_NOT_FOUND;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_FUNCTION;
import static dev.keywire.dos.kernel.DosError.require;

import com.google.common.base.Ascii;
import dev.keywire.dos.cpu.Registers;
import java.util.Arrays;
import java.util.HexFormat;

/** The one country there is: the United States with code page 437, as in MS-DOS. */
final class CountryServices {
  private static final int UNITED_STATES = 1;
  private static final int CURRENT = 0xFFFF;
  private static final int FULL_LENGTH = 41;

  /** Month first, "$", ",", ".", "-", ":", the sign in front, two decimals, a 12-hour clock. */
  private static final String FORMATS = "\0\0$\0\0\0\0,\0.\0-\0:\0\0\2\0";

  // From code 80h on. The codes after these stand for themselves.
  private static final String CAPITALS = "ÇÜEAÄAÅÇEEEIIIÄÅÉÆÆOÖOUUYÖÜ¢£¥₧ƒAIOUÑÑ";
  private static final String SORTS_AS = "CUEAAAACEEEIIIAAEAAOOOUUYOU$$$$$AIOUNNªº?⌐¬½¼!\"\"";
  private static final int SHARP_S = 0xE1;

  /** Codes 00h to FFh are allowed in a name, but for 00h to 20h and these fourteen. */
  private static final byte[] NAME_RULES = CodePage.encode("\1\0\u00a0\0\0 \2\16.\"/\\[]:|<>+=;,");

  /** CMP AL,80h; JB done; PUSH BX; MOV BX,table; CS: XLAT; POP BX; done: RETF. */
  private static final String CASE_MAP_CODE = "3c80720753bb00002ed75bcb";

  private static final int CASE_MAP_OPERAND = 6;

  private final Guest guest;
  private final Registers registers;
  private final byte[] capitals = codesWith(CAPITALS);
  private final FarPointer caseMap;
  private final FarPointer caseTable;
  private final FarPointer sortTable;
  private final FarPointer nameTable;
  private final FarPointer leadByteTable;

  CountryServices(Guest guest) {
    this.guest = guest;
    registers = guest.registers;
    byte[] weights = codesWith(SORTS_AS);
    weights[SHARP_S] = 'S';

    caseMap = guest.at(MemoryMap.DOS_DATA, MemoryMap.COUNTRY_TABLES);
    byte[] code = HexFormat.of().parseHex(CASE_MAP_CODE);
    caseTable = caseMap.plus(code.length);
    sortTable = store(caseTable, Arrays.copyOfRange(capitals, 0x80, 0x100));
    nameTable = store(sortTable, weights);
    leadByteTable = store(nameTable, NAME_RULES);
    leadByteTable.setDword(0, 0);
    caseMap.setBytes(0, code);
    caseMap.setWord(CASE_MAP_OPERAND, caseTable.offset() + 2 - 0x80);
  }

  /** Function 38h. */
  void country() throws DosError {
    require(registers.al() <= UNITED_STATES, FILE_NOT_FOUND);
    if (registers.dx() != CURRENT) {
      describe(guest.dsDx());
    }
    registers.setAx(UNITED_STATES);
    registers.setBx(UNITED_STATES);
  }

  /** Function 63h: there are no double-byte characters. */
  void leadBytes() throws DosError {
    require(registers.al() == 0, INVALID_FUNCTION);
    registers.setDs(leadByteTable.segment());
    registers.setSi(leadByteTable.offset() + 2);
  }

  /** Function 65h. */
  void extendedCountry() throws DosError {
    FarPointer text = guest.dsDx();
    switch (registers.al()) {
      case 0x01 -> describeInFull(resultBuffer());
      case 0x02, 0x04 -> resultBuffer().setPointer(1, caseTable);
      case 0x05 -> resultBuffer().setPointer(1, nameTable);
      case 0x06 -> resultBuffer().setPointer(1, sortTable);
      case 0x07 -> resultBuffer().setPointer(1, leadByteTable);
      case 0x20, 0xA0 -> registers.setDl(capitals[registers.dl()] & 0xFF);
      case 0x21, 0xA1 -> capitalise(text, registers.cx());
      case 0x22, 0xA2 -> capitalise(text, text.bytesUpTo(0, 0xFFFF).length);
      case 0x23 -> registers.setAx(yesOrNo(capitals[registers.dl()]));
      default -> throw new DosError(INVALID_FUNCTION);
    }
  }

  /** Function 66h. */
  void codePage() throws DosError {
    if (registers.al() == 1) {
      registers.setBx(CodePage.NUMBER);
      registers.setDx(CodePage.NUMBER);
    } else if (registers.bx() != CodePage.NUMBER) {
      throw new DosError(FILE_NOT_FOUND);
    }
  }

  /** Checks what function 65h is asked about, and starts an answer of five bytes. */
  private FarPointer resultBuffer() throws DosError {
    require(registers.cx() >= 5, INVALID_FUNCTION);
    require(registers.dx() == CURRENT || registers.dx() == UNITED_STATES, FILE_NOT_FOUND);
    require(registers.bx() == CURRENT || registers.bx() == CodePage.NUMBER, FILE_NOT_FOUND);
    guest.esDi().setByte(0, registers.al());
    registers.setCx(registers.al() == 0x01 ? Math.min(registers.cx(), FULL_LENGTH) : 5);
    return guest.esDi();
  }

  /** A caller with a short buffer gets the beginning. */
  private void describeInFull(FarPointer buffer) {
    int length = registers.cx();
    byte[] beyond = buffer.bytesAt(length, FULL_LENGTH - length);
    buffer.setBytes(1, new byte[FULL_LENGTH - 1]);
    buffer.setWord(1, length - 3);
    buffer.setWord(3, UNITED_STATES);
    buffer.setWord(5, CodePage.NUMBER);
    describe(buffer.plus(7));
    buffer.setBytes(length, beyond);
  }

  private void describe(FarPointer table) {
    table.setBytes(0, CodePage.encode(FORMATS));
    table.setPointer(0x12, caseMap);
    table.setWord(0x16, ',');
  }

  private void capitalise(FarPointer text, int length) {
    for (int i = 0; i < length; i++) {
      text.setByte(i, capitals[text.byteAt(i)]);
    }
  }

  private static int yesOrNo(byte answer) {
    return answer == 'N' ? 0 : answer == 'Y' ? 1 : 2;
  }

  /** All 256 codes, with a to z as capitals and the given characters from 80h. */
  private static byte[] codesWith(String from80h) {
    byte[] codes = new byte[256];
    for (int code = 0; code < codes.length; code++) {
      codes[code] = (byte) Ascii.toUpperCase((char) code);
    }
    System.arraycopy(CodePage.encode(from80h), 0, codes, 0x80, from80h.length());
    return codes;
  }

  /** Writes a table behind its length, and returns the place after it. */
  private static FarPointer store(FarPointer place, byte[] table) {
    place.setWord(0, table.length);
    place.setBytes(2, table);
    return place.plus(2 + table.length);
  }
}
