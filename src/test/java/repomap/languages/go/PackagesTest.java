package repomap.languages.go;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

class PackagesTest {
  private static final String MAIN =
      "package main\nimport \"example.com/acme/shop/cart\"\nfunc main() { cart.Clear() }\n";
  private static final String CART = "package cart\nfunc Clear() {}\n";

  @TempDir Path folder;

  @Test
  void theRootsNameStandsInForAMissingModuleFile() throws IOException {
    Sandbox shop = new Sandbox(Files.createDirectory(folder.resolve("shop")));
    shop.write("main.go", MAIN).write("cart/cart.go", CART);
    assertThat(shop.references()).contains("main.go:3 Clear -> cart/cart.go:2");
  }

  @Test
  void findsVendoredPackages() {
    Sandbox app = new Sandbox(folder).write("go.mod", "module app\r\n").write("main.go", MAIN);
    app.write("vendor/example.com/acme/shop/cart/cart.go", CART)
        .write(".repomapignore", "!vendor/\n");
    assertThat(app.references()).contains("Clear -> vendor/example.com/acme/shop/cart/cart.go:2");
  }

  @Test
  void followsAnEditOfTheModuleFileAndWarnsOfABrokenOne() {
    Sandbox app = new Sandbox(folder).write("main.go", MAIN).write("cart/cart.go", CART);
    assertThat(app.write("go.mod", "go 1.22\n").run().err()).contains("go.mod: has no module line");
    assertThat(app.references()).isEmpty();
    app.write("go.mod", "module example.com/acme/shop // the shop\n");
    assertThat(app.references()).contains("main.go:3 Clear -> cart/cart.go:2");
  }
}
