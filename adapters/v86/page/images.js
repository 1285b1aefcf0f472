// Tells a user's files apart by what is in them, because their names say little.

const KIB = 1024;
const SECTOR = 512;
const FLOPPY_KIB = [160, 180, 320, 360, 720, 1200, 1440, 1680, 1722, 1760, 1840, 1920, 2880];
const LARGEST_ROM = 1024 * KIB;
const LARGEST_READ_WHOLE = 256 * KIB * KIB;
const CD_MARK_OFFSET = 0x8001;

/** The processor starts 16 bytes from a BIOS's end, and finds a jump there. */
const RESET_VECTOR = -16;
const JUMPS = [0xea, 0xe9];

/** @typedef {"disk" | "bios" | "vga"} Slot */

/** @type {(file: Blob) => Promise<Slot>} */
export async function slotFor(file) {
  if (file.size > LARGEST_ROM) return "disk";
  const bytes = await bytesOf(file);
  const isPowerOfTwo = file.size >= 8 * KIB && Number.isInteger(Math.log2(file.size));
  if (isPowerOfTwo && JUMPS.includes(bytes.at(RESET_VECTOR) ?? 0)) return "bios";
  const isCardRom = bytes[0] === 0x55 && bytes[1] === 0xaa;
  // Programs look for the first of these to know a VGA, and other cards' ROMs have neither.
  return isCardRom && /IBM|VGA/.test(await file.text()) ? "vga" : "disk";
}

/** Says why a file cannot go in a slot, if it cannot. @type {(file: File, slot: Slot) => Promise<string>} */
export async function objection(file, slot) {
  if (slot !== "disk") {
    const fits = (await slotFor(file)) === slot;
    return fits ? "" : `${file.name} is not a ${slot === "vga" ? "VGA BIOS" : "PC's BIOS"}.`;
  }
  const start = await bytesOf(file.slice(0, SECTOR));
  const isMarked = start[510] === 0x55 && start[511] === 0xaa;
  if (isMarked || FLOPPY_KIB.includes(file.size / KIB) || (await isCd(file))) return "";
  return (
    `${file.name} is not a disk that can boot. Unpack an archive first, ` +
    "and put a DOS program on a disk that has DOS."
  );
}

/** v86's option for the drive that suits a disk. @param {File} file */
export async function driveFor(file) {
  const floppyKib = FLOPPY_KIB.find((size) => size * KIB === file.size);
  const hasPartitions = !floppyKib && file.size > SECTOR && (await isPartitioned(file));
  if (file.size > LARGEST_READ_WHOLE) {
    // v86 reads a File as it needs it, which its declarations do not say.
    const image = { buffer: /** @type {ArrayBuffer} */ (/** @type {unknown} */ (file)) };
    return (await isCd(file)) ? { cdrom: image } : { hda: image };
  }
  if (await isCd(file)) return { cdrom: { buffer: await file.arrayBuffer() } };
  if (hasPartitions || (!floppyKib && file.size > 1440 * KIB)) {
    return { hda: await padded(file, Math.ceil(file.size / SECTOR) * SECTOR) };
  }
  // A bare boot sector, or an image that stops after its last file, is the start of a floppy.
  return { fda: await padded(file, (floppyKib ?? 1440) * KIB) };
}

/** @param {Blob} file */
async function isCd(file) {
  return (await file.slice(CD_MARK_OFFSET, CD_MARK_OFFSET + 5).text()) === "CD001";
}

/** Whether the four partitions' flags are one active and three not. @param {Blob} file */
async function isPartitioned(file) {
  const table = await bytesOf(file.slice(446, 510));
  return (
    [0, 16, 32, 48]
      .map((entry) => table[entry])
      .sort()
      .join() === "0,0,0,128"
  );
}

/** @type {(file: Blob, size: number) => Promise<{ buffer: ArrayBuffer }>} */
async function padded(file, size) {
  return { buffer: await new Blob([file, new Uint8Array(size - file.size)]).arrayBuffer() };
}

/** @param {Blob} file */
async function bytesOf(file) {
  return new Uint8Array(await file.arrayBuffer());
}
