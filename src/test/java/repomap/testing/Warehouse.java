package repomap.testing;

import java.nio.file.Path;
import java.util.List;

/** A generated Python project, large enough for budgets and cache tiers to matter. */
public final class Warehouse {
  public static final String CORE = "warehouse/core/base.py";
  private static final List<String> FOLDERS =
      List.of(
          "warehouse/inventory/storage",
          "warehouse/billing",
          "warehouse/shipping/carriers",
          "tools");

  private Warehouse() {}

  /** The core and so many modules, of about 150 tokens each. */
  public static Sandbox write(Path root, int modules) {
    Sandbox sandbox = new Sandbox(root);
    sandbox.write(CORE, "class Record:\n  def save(self): pass\n  def _unused(self): pass\n");
    for (int module = 0; module < modules; module++) {
      sandbox.write(path(module), source(module, 0));
    }
    return sandbox;
  }

  public static String path(int module) {
    return FOLDERS.get(module % FOLDERS.size()) + "/part" + module + ".py";
  }

  /** Each edition has other signatures. Odd modules use the one before them. */
  public static String source(int module, int edition) {
    StringBuilder source = new StringBuilder("from warehouse.core.base import Record\n");
    String used = module % 2 == 0 ? "Record" : "Part" + (module - 1);
    if (module % 2 == 1) {
      source.append(
          "from "
              + path(module - 1).replace(".py", "").replace('/', '.')
              + " import "
              + used
              + "\n");
    }
    source.append("class Part" + module + "(Record):\n");
    for (int method = 0; method < 8; method++) {
      source.append("  def step" + method + "(self, order, limit" + edition + "=0):\n");
      source.append("    " + used + "().save()\n");
    }
    return source.toString();
  }
}
