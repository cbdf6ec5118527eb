package repomap.clang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.model.InputException;
import repomap.testing.Sandbox;

/** What is taken from an untrusted compilation database. No libclang runs. */
class CompilationDatabaseTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-fplugin=evil.so",
        "-fpass-plugin=evil.so",
        "-Xclang -load -Xclang evil.so",
        "-Xclang=-load -Xclang=evil.so",
        "-o out",
        "-oout",
        "-MD -MF out",
        "-MJ out",
        "-Wp,-MD,out",
        "-Xpreprocessor -dependency-file -Xpreprocessor out",
        "-save-temps",
        "-ftime-trace=out",
        "--serialize-diagnostics out",
        "-fmodules -fmodules-cache-path=out",
        "-include-pch evil.pch",
        "-ivfsoverlay evil.yaml",
        "--config=evil.cfg",
        "--config evil.cfg",
        "-specs=evil",
        "-B evil",
        "-mllvm -info-output-file=out",
        "-wrapper evil",
        "--driver-mode=cl",
        "-Werror",
        "-include -load",
        "-D @evil"
      })
  void flagsThatLoadOrWriteAreDroppedAlsoFromResponseFiles(String flags) {
    new Sandbox(folder).write("outer.rsp", "-DA @inner.rsp").write("inner.rsp", flags + " -DB");
    assertThat(flags("cc -DA " + flags + " -DB a.c")).containsExactly("-DA", "-DB");
    assertThat(flags("cc @outer.rsp a.c")).containsExactly("-DA", "-DB");
  }

  @Test
  void flagsThatSayHowToReadTheSourceAreKept() {
    assertThat(
            flags(
                "ccache /usr/bin/g++-12 -I inc -isystem/sys '-DS=a b' -U X -std=c++20 -include pre.h -fno-rtti -c a.c"))
        .containsExactly(
            "-xc++",
            "-I" + folder.resolve("./inc"),
            "-isystem/sys",
            "-DS=a b",
            "-UX",
            "-std=c++20",
            "-includepre.h",
            "-fno-rtti");
    assertThat(flags("cl.exe /nologo /DA=1 /I/inc /std:c++17 /Foa.obj a.c"))
        .containsExactly("-DA=1", "-I/inc", "-std=c++17");
    assertThat(flags("cc --target=amdgcn-amd-amdhsa -mcpu=native a.c"))
        .containsExactly("--target=amdgcn-amd-amdhsa");
  }

  @Test
  void aResponseFileThatNamesItselfOrIsMissingIsReported() {
    new Sandbox(folder).write("loop.rsp", "@loop.rsp");
    assertThat(flags("cc @none.rsp @loop.rsp -DA a.c")).containsExactly("-DA");
    assertThat(warnings)
        .hasSize(2)
        .allMatch(warning -> warning.contains(".rsp: response file left out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void anyEncodingIsRead(String encoding) throws IOException {
    new Sandbox(folder)
        .write(
            "a.rsp", "\ufeff-DB=é\r\n".getBytes(encoding.equals("UTF-16") ? "UTF-16BE" : encoding));
    String json =
        (encoding.equals("UTF-8") ? "\ufeff" : "")
            + "[\r\n{\"file\": \"a.c\", \"arguments\": [\"cc\", \"-DA=é\", \"@a.rsp\"]}, {\"file\": \"b.c\"}]";
    assertThat(read(json.getBytes(encoding)))
        .singleElement()
        .extracting(CompileCommand::flags)
        .isEqualTo(List.of("-DA=é", "-DB=é"));
    assertThat(warnings).singleElement().asString().endsWith("entry 2 lacks a file or a command");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}", "[{\"file\": \"a.c\"", "[1]", "[{\"file\": {}}]"})
  void anythingElseIsAClearError(String json) {
    assertThatThrownBy(() -> read(json.getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("db.json: not a compilation database: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "build/",
        "build/debug/",
        "cmake-build-release/",
        "out/build/x64/",
        "builddir/"
      })
  void itIsFoundInTheUsualFolders(String place) {
    Sandbox box = new Sandbox(folder).write("docs/compile_commands.json", "[]");
    assertThat(DatabaseSearch.find(folder)).isNull();
    box.write(place + "compile_commands.json", "[]");
    assertThat(DatabaseSearch.find(folder))
        .isEqualTo(folder.resolve(place + "compile_commands.json"));
  }

  @Test
  void aCommaMayFollowTheLastEntry() {
    byte[] json = "[{\"file\": \"a.c\", \"command\": \"cc -DA a.c\"},\n]".getBytes(UTF_8);
    assertThat(read(json)).extracting(CompileCommand::flags).containsExactly(List.of("-DA"));
    assertThat(warnings).isEmpty();
  }

  private List<String> flags(String command) {
    return read(("[{\"file\": \"a.c\", \"command\": \"" + command + "\"}]").getBytes(UTF_8))
        .get(0)
        .flags();
  }

  private List<CompileCommand> read(byte[] json) {
    new Sandbox(folder).write("db.json", json);
    return CompilationDatabase.read(folder.resolve("db.json"), warnings::add, file -> {});
  }
}
