package repomap.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

/** What stays the same, in each language, while a body is being edited. */
class EditedSourceTest {
  private static final String OPEN_BRACKETS =
      """
      === a.ts ===
      export function first() {}
      export class K {
        typing(a: number) {
          if (a) {
            use(/[{']/, `${a} {`);
        }
        next() {}
      }
      export function last() {}
      === b.js ===
      function first() {}
      function typing() {
        if (x) {
      }
      function last() {}
      === c.js ===
      function first() {}
      function typing() {
        use(1, [
      }
      function last() {}
      === K.java ===
      class K {
        void typing(int a) {
          if (a > 0) {
            use('{', "{");
        }
        void next() {}
      }
      class Last {}
      === a.go ===
      package p

      func First() {}
      func Typing(a int) {
      	if a > 0 {
      		use('{', `{`)
      }
      func Last() {}
      === a.rs ===
      fn first() {}
      impl K {
          fn typing<'a>(a: &'a u8) {
              if a {
                  take('{', "{");
          }
          fn next() {}
      }
      fn last() {}
      === a.cpp ===
      int first() { return 0; }
      class K {
        void typing(int a) {
          if (a) {
            use('{', "{");
        }
        void next() {}
      };
      int last() { return 0; }
      === a.php ===
      <?php
      class K {
          function typing($a) {
              if ($a) {
                  take('{', "{");
          }
          function next() {}
      }
      function last() {}
      """;

  /** What stands between guillemets is the edit. */
  private static final String BODIES =
      """
      === a.py ===
      class A:
          def m(self):
              pass«; self.b = 2»
      def f():
          pass«; global Z; Z = 1»
      === a.js ===
      class A { constructor() { «this.b = () => {}» } m() { «class L {}» } }
      === a.ts ===
      function f() { «type L = 1; enum E { A }» }
      === a.c ===
      int f(void) {
      «#define LOCAL 1»
      «struct L { int x; }; extern int g(int);»
      }
      === A.java ===
      class A { void m() { «class L {} new Object() { void z() {} };» } }
      === a.go ===
      package p
      func F() { «type L struct{ a int }» }
      === a.rs ===
      fn f() { «struct L; macro_rules! m { () => {} }» }
      === a.cs ===
      class A { void M() { «void L() {}» } }
      === a.kt ===
      fun f() { «fun g() {}» }
      === a.rb ===
      class A
        def m
          «@x = 1; @@y = 2»
        end
      end
      === a.php ===
      <?php function f() { «define('Q', 1);» }
      === a.swift ===
      func f() { «struct L {}» }
      """;

  @TempDir Path folder;

  @Test
  void aBracketLeftOpenCostsNoDeclaration() {
    Sandbox sandbox = new Sandbox(folder).project(OPEN_BRACKETS);
    assertThat(sandbox.output())
        .contains(
            "K.java:\nc K:1\n  m typing(a)->void:2\n  m next()->void:6\nc Last:8\n",
            "a.cpp:\nf first()->int:1\nc K:2\n  m typing(a)->void:3\n  m next()->void:7\nf last()->int:9\n",
            "a.go:\nf First():3\nf Typing(a):4\nf Last():8\n",
            "a.php:\nc K:2\n  m typing(a):3\n  m next():7\nf last():9\n",
            "a.rs:\nf first():1\nc K:2\n  m typing(a):3\n  m next():7\nf last():9\n",
            "a.ts:\nf first():1\nc K:2\n  m typing(a):3\n  m next():7\nf last():9\n",
            "b.js:\nf first():1\nf typing():2\nf last():5\n",
            "c.js:\nf first():1\nf typing():2\nf last():5\n");
  }

  @Test
  void whatABodyDeclaresIsNoPartOfTheHash() {
    Sandbox sandbox = new Sandbox(folder);
    String before = sandbox.project(BODIES.replaceAll("«.*?»", "")).output("hashes");
    assertThat(sandbox.project(BODIES.replaceAll("[«»]", "")).output("hashes")).isEqualTo(before);
    assertThat(sandbox.output()).contains("v Z:5", "d LOCAL:2", "v Q:1");
  }

  @Test
  void aMemberThatAConstructorsParameterDeclaresIsPartOfTheHash() {
    Sandbox sandbox = new Sandbox(folder);
    String before = sandbox.write("a.kt", "class A(x: Int)\n").output("hashes");
    assertThat(sandbox.write("a.kt", "class A(val x: Int)\n").output("hashes"))
        .isNotEqualTo(before);
  }
}
