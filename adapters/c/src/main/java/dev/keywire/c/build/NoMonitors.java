package dev.keywire.c.build;

import com.google.common.collect.ImmutableList;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;

/**
 * Takes {@code synchronized} blocks out. One thread at a time is in the core anyway, and TeaVM's
 * collector loses a monitor that is held while it runs.
 */
public final class NoMonitors implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null) {
        method.getProgram().getBasicBlocks().forEach(NoMonitors::strip);
      }
    }
  }

  private static void strip(BasicBlock block) {
    for (Instruction instruction : ImmutableList.copyOf(block)) {
      if (instruction instanceof MonitorEnterInstruction
          || instruction instanceof MonitorExitInstruction) {
        instruction.delete();
      }
    }
  }
}
