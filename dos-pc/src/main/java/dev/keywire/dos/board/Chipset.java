package dev.keywire.dos.board;

import dev.keywire.Machine;
import dev.keywire.dos.cpu.CpuModel;
import java.util.List;

/**
 * What this PC puts around a machine's keyboard subsystem.
 *
 * @param hasAtChips whether it has the second 8259, the CMOS clock, and memory above 1 MB
 */
public record Chipset(
    Machine machine, CpuModel cpu, String bios, boolean hasAtChips, boolean hasPort92) {
  private static final List<Chipset> ALL =
      List.of(
          new Chipset(Machine.XT, CpuModel.I8088, "xt.rom", false, false),
          new Chipset(Machine.AT, CpuModel.I80286, "at.rom", true, false),
          new Chipset(Machine.AMI, CpuModel.I80286, "at.rom", true, false),
          new Chipset(Machine.PS2, CpuModel.I80286, "at.rom", true, true),
          new Chipset(Machine.SUPERIO, CpuModel.I80286, "at.rom", true, true));

  static Chipset of(Machine machine) {
    return ALL.stream()
        .filter(chipset -> chipset.machine == machine)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("the built-in PC has no BIOS for " + machine.id()));
  }
}
