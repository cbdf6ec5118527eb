package repomap.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

/** A binding that is given a function literal is listed as a function, and used as a variable. */
class HeldFunctionsTest {
  private static final String PROJECT =
      """
      === a.kt ===
      class Box { fun open() {} }
      val wrap: (Int) -> Box = { Box() }
      val pair = fun(a: Int, b: Int): Int = a + b
      class Shelf {
        val visit: suspend (Box) -> Unit = { box -> box.open() }
        val later by lazy { Box() }
      }
      fun use(shelf: Shelf) {
        wrap(1).open()
        listOf(shelf.visit, pair)
      }
      === a.swift ===
      class Box { func open() {} }
      let wrap: (Int) -> Box = { make($0) }
      let pair = { (a: Int, b: Int) -> Int in a + b }
      let once: Box = { Box() }()
      func use() {
        wrap(1).open()
        print(pair)
      }
      === a.cs ===
      class Box { public void Open() { } }
      class Shelf {
        static readonly Func<int, Box> Wrap = size => new Box();
        public Action<Box, int> Visit = async (box, _) => box.Open();
        event Action Changed = delegate { };
        void Use() {
          Wrap(1).Open();
          new Shelf { Visit = null };
        }
      }
      === a.rs ===
      struct Crate;
      impl Crate { fn open(&self) {} }
      const WRAP: fn(u8, u8) -> Crate = |size, _| Crate;
      fn take() { WRAP(1, 2).open() }
      === a.rb ===
      TWICE = ->(x, by = 2) { x * by }
      class Base
        CHECK = lambda do |value, *rest|
          TWICE.call(value)
        end
      end
      class Child < Base
        def run = CHECK.call(1)
      end
      === a.php ===
      <?php
      $count = 1;
      $strlen = function (string $text, $mode = 0) use ($count): int { return 1; };
      strlen('a');
      """;

  @TempDir Path folder;

  @Test
  void hasTheRowOfAFunction() {
    assertThat(new Sandbox(folder).project(PROJECT).output())
        .contains(
            "f wrap(it)->Box:2",
            "f pair(a,b)->Int:3\nc Shelf",
            "  am visit(box)->Unit:5 →Box.open\n  v later",
            "f wrap($0)->Box:2\nf pair(a,b)->Int:3\nv once:4",
            "  m Wrap(size)->Box:3 →Box\n  am Visit(box,_):4 →Box.Open",
            "  v Changed",
            "f WRAP(size,_)->Crate:3",
            "f TWICE(x,by?):1",
            "  m CHECK(value,*rest):3",
            "a.php:\nf strlen(text,mode?)->int:3\n");
  }

  @Test
  void isFoundWhereAVariableIs() {
    assertThat(new Sandbox(folder).project(PROJECT).references())
        .contains(
            "a.kt:9 wrap -> a.kt:2",
            "a.kt:9 open -> a.kt:1",
            "a.kt:10 visit -> a.kt:5",
            "a.kt:10 pair -> a.kt:3",
            "a.swift:6 open -> a.swift:1",
            "a.swift:7 pair -> a.swift:3",
            "a.cs:7 Open -> a.cs:1",
            "a.cs:8 Visit -> a.cs:4",
            "a.rs:4 open -> a.rs:2",
            "a.rb:4 TWICE -> a.rb:1",
            "a.rb:8 CHECK -> a.rb:3")
        .doesNotContain("a.php:4");
  }
}
