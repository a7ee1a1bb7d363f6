package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's set-up for Neovim, in the real editor and with the real launcher. */
class NeovimTest {
  private static final String SESSION =
      """
      vim.cmd("edit letters/d.xml")
      vim.api.nvim_buf_set_lines(0, 1, 2, false, { "<p>grüßt <emhp>a</emhp></p>" })
      vim.wait(120000, function() return #vim.diagnostic.get(0) > 0 end)
      local found = vim.diagnostic.get(0)[1]
      io.stdout:write(found.col, "-", found.end_col, " ", found.message, "\\n")

      vim.api.nvim_win_set_cursor(0, { 2, found.col })
      local function ask(method, params) return vim.lsp.buf_request_sync(0, method, params, 120000)[1].result end
      local params = vim.lsp.util.make_range_params()
      params.context = { diagnostics = {}, only = { "quickfix" } }
      vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", params)[1].edit, "utf-16")
      vim.wait(120000, function() return #vim.diagnostic.get(0) == 0 end)
      io.stdout:write(vim.fn.getline(2), " ", #vim.diagnostic.get(0), "\\n")
      io.stdout:write(#ask("textDocument/completion", vim.lsp.util.make_position_params()).items, " choices\\n")
      """;

  @Test
  void aSlipIsMarkedAndMended(@TempDir Path folder) throws Exception {
    Command.need(Command.onPath("nvim").isPresent(), "the Debian package neovim");
    String setUp =
        Files.readString(Command.ROOT.resolve("docs/editors.md"))
            .split("```lua", 2)[1]
            .split("```", 2)[0];
    Files.writeString(folder.resolve("init.lua"), setUp);
    Files.writeString(folder.resolve("session.lua"), SESSION);
    Files.writeString(
        folder.resolve("oddpress.properties"),
        "p5 = " + CustomisationTest.SOURCE + "\ncache = .cache\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("letters")).resolve("d.xml"), Command.tei("\n<p/>\n"));
    String path =
        Command.ROOT.resolve("cli/target/dist/bin") + File.pathSeparator + System.getenv("PATH");
    Command run =
        Command.external(
            folder,
            "env",
            "PATH=" + path,
            "HOME=" + folder,
            "nvim",
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            "init.lua",
            "-c",
            "luafile session.lua",
            "-c",
            "qall!");
    assertThat(run.text())
        .contains(
            "12-16 <emhp> is not an element of this schema; did you mean <emph>?",
            "<p>grüßt <emph>a</emph></p> 0",
            "3 choices");
  }
}
