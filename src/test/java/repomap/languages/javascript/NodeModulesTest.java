package repomap.languages.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Position;
import repomap.model.Range;
import repomap.testing.ListedFiles;

class NodeModulesTest {
  private final Map<String, String> files = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "./a, src/a.ts",
    "./a.js, src/a.ts",
    "./b, src/b.d.ts src/b.js",
    "./c.mjs, src/c.mts",
    "./d.service, src/d.service.ts",
    "./kit, src/kit.js",
    "./kit/, src/kit/index.tsx",
    "../lib, lib/entry.js",
    "., src/index.js",
    "./logo.svg?url, src/logo.svg",
    "@/a, src/a.ts",
    "./absent, ''",
    "../../a, ''",
    "node:fs/promises, outside fs",
    "@scope/pkg/deep/file, outside @scope/pkg",
    "a, outside a"
  })
  void probesExtensionsAndFolders(String module, String expected) {
    touch("src/a.ts src/a.js src/b.js src/b.d.ts src/c.mts src/d.service.ts src/kit.js");
    touch("src/kit/index.tsx src/index.js src/logo.svg lib/entry.js lib/index.js a.js");
    files.put("lib/package.json", "{\"main\": \"entry\"}");
    assertThat(resolve("src/main.ts", module)).isEqualTo(expected);
  }

  @Test
  void inheritedPathsAreRelativeToTheFileThatSetsThem() {
    files.put(
        "config/base.json",
        """
        { // a comment, then /* another */ and trailing commas
          "compilerOptions": { "paths": {
            "@kit/*": ["../absent/*", "../libs/*",], "@kit/ui/*": ["../ui/*"], /* last */ }, },
        }""");
    files.put("app/tsconfig.json", "{\"extends\": \"../config/base\"}");
    touch("libs/price.ts libs/ui/button.ts ui/button.ts");
    assertThat(resolve("app/main.ts", "@kit/price")).isEqualTo("libs/price.ts");
    assertThat(resolve("app/main.ts", "@kit/ui/button")).isEqualTo("ui/button.ts");
    assertThat(resolve("other/main.ts", "@kit/price")).isEqualTo("outside @kit/price");
    assertThat(warnings).isEmpty();
  }

  @Test
  void followsReferencesAndSettingsFromAWorkspacePackage() {
    files.put("tsconfig.json", "{\"references\": [{\"path\": \"./tsconfig.app.json\"}]}");
    files.put("tsconfig.app.json", "{\"extends\": [\"@repo/config/base.json\"]}");
    files.put("config/package.json", "{\"name\": \"@repo/config\"}");
    files.put("config/base.json", "{\"compilerOptions\": {\"baseUrl\": \"${configDir}/src\"}}");
    touch("src/store/index.ts");
    assertThat(resolve("src/main.ts", "store")).isEqualTo("src/store/index.ts");
  }

  @Test
  void findsTheSourcesOfUnbuiltPackages() {
    files.put(
        "packages/ui/package.json",
        """
        {"name": "ui", "imports": {"#theme": "./src/theme.js"}, "exports": {
          ".": {"import": "./dist/esm/index.mjs"}, "./parts/*": "./dist/parts/*.js"}}""");
    files.put("packages/db/package.json", "{\"name\": \"db\", \"main\": \"target/main.js\"}");
    files.put(
        "packages/db/tsconfig.json",
        "{\"compilerOptions\": {\"outDir\": \"target\", \"rootDir\": \"code\"}}");
    touch("packages/ui/src/index.ts packages/ui/src/parts/card.tsx packages/ui/src/theme.ts");
    touch("packages/db/code/main.ts");
    assertThat(resolve("app/a.ts", "ui")).isEqualTo("packages/ui/src/index.ts");
    assertThat(resolve("app/a.ts", "ui/parts/card")).isEqualTo("packages/ui/src/parts/card.tsx");
    assertThat(resolve("app/a.ts", "db")).isEqualTo("packages/db/code/main.ts");
    assertThat(resolve("packages/ui/src/index.ts", "#theme")).isEqualTo("packages/ui/src/theme.ts");
  }

  @Test
  void aFixtureDoesNotStandInForTheRealPackage() {
    files.put("test/fixtures/react/package.json", "{\"name\": \"react\"}");
    touch("test/fixtures/react/index.js");
    assertThat(resolve("src/a.js", "react")).isEqualTo("outside react");
    assertThat(resolve("test/fixtures/a.js", "react")).isEqualTo("test/fixtures/react/index.js");
  }

  @Test
  void brokenAndCircularSettingsAreSurvived() {
    files.put("tsconfig.json", "{\"extends\": [\"./tsconfig.json\", \"./broken.json\", 3]}");
    files.put("broken.json", "{\"compilerOptions\": ");
    files.put("package.json", "{\"name\": {}, \"exports\": 7}");
    assertThat(resolve("a.ts", "lodash")).isEqualTo("outside lodash");
    assertThat(warnings).containsExactly("broken.json");
  }

  private void touch(String paths) {
    for (String path : paths.split(" ", -1)) {
      files.put(path, "");
    }
  }

  private String resolve(String importer, String module) {
    Position start = new Position(1, 1);
    int level = module.startsWith(".") ? 1 : 0;
    Import imported =
        new Import(module, List.of(), "", level, new Range(start, start), false, List.of());
    ImportTarget target =
        new NodeModules(new ListedFiles("root", files, warnings::add)).resolve(importer, imported);
    if (target instanceof ImportTarget.Outside outside) {
      return outside.name().isEmpty() ? "" : "outside " + outside.name();
    }
    return String.join(" ", ((ImportTarget.Inside) target).files());
  }
}
