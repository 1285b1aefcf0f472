#include "saved_state.h"

#include <string>

static const char kBranch[] = "keywire";

// Keywire refuses more than 16 MiB, so there is no use in reading much beyond that.
constexpr size_t kReadLimit = 17 << 20;

static bool bochs_is_resuming() { return SIM->get_param_bool(BXPN_RESTORE_FLAG)->get(); }

SavedState::~SavedState() { SIM->get_bochs_root()->remove(kBranch); }

void SavedState::connect(keywire *pc, Clock *clock, logfunctions *log) {
  pc_ = pc;
  clock_ = clock;
  log_ = log;
  stop_if_saved_without_keywire();
  auto *branch = new bx_list_c(SIM->get_bochs_root(), kBranch, "Keywire");
  (new bx_shadow_filedata_c(branch, "snapshot", &copy_))->set_sr_handlers(this, save, restore);
  // Bochs stops at a field that it does not know, and version 0.1 saved this one.
  static bool unused;
  new bx_shadow_bool_c(branch, "output_port_is_next", &unused);
}

void SavedState::stop_if_saved_without_keywire() {
  if (!bochs_is_resuming()) return;
  std::string folder = SIM->get_param_string(BXPN_RESTORE_PATH)->getptr();
  if (access((folder + "/" + kBranch).c_str(), F_OK) != 0) {
    log_->fatal1("cannot restore Keywire: the state in %s was saved without it", folder.c_str());
  }
}

void SavedState::stop_if_snapshot_was_missing() {
  if (bochs_is_resuming() && !restored_) {
    log_->fatal1("cannot restore Keywire: the saved state has lost keywire.snapshot");
  }
}

void SavedState::save(void *state, FILE *file) {
  auto *self = static_cast<SavedState *>(state);
  int64_t tick = self->clock_->now();
  int size = keywire_adapter_save(self->pc_, tick, nullptr, 0);
  std::string snapshot(size < 0 ? 0 : size, '\0');
  if (size < 0 || keywire_adapter_save(self->pc_, tick, snapshot.data(), size) < 0) {
    self->log_->panic("cannot save Keywire: %s", keywire_error());
  } else if (fwrite(snapshot.data(), size, 1, file) != 1 || fflush(file) != 0) {
    self->log_->panic("cannot save Keywire: %s", strerror(errno));
  }
}

void SavedState::restore(void *state, FILE *file) {
  auto *self = static_cast<SavedState *>(state);
  if (self->copy_) fclose(self->copy_);
  self->copy_ = nullptr;

  std::string snapshot;
  char block[4096];
  fseek(file, 0, SEEK_SET);
  while (!feof(file) && !ferror(file) && snapshot.size() < kReadLimit) {
    snapshot.append(block, fread(block, 1, sizeof block, file));
  }
  if (keywire_adapter_restore(self->pc_, snapshot.data(), snapshot.size()) < 0) {
    self->log_->fatal1("cannot restore Keywire: %s", keywire_error());
  }
  self->restored_ = true;
}
