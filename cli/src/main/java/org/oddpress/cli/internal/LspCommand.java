package org.oddpress.cli.internal;

import org.oddpress.preview.internal.lsp.Server;

/** {@code oddpress lsp}. */
record LspCommand(Arguments arguments, Console console) {
  int run() {
    try {
      boolean isShutDown =
          Server.serve(
              console.in(),
              console.out(),
              root -> CommandLineProject.workspace(arguments, root, console));
      return isShutDown ? Oddpress.DONE : Oddpress.FAULT;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Oddpress.FAULT;
    }
  }
}
