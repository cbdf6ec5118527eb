package repomap.store;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.model.ImportTarget;
import repomap.model.Link;
import repomap.model.Outgoing;
import repomap.model.Role;
import repomap.model.Target;

/** What a file's imports and uses lead to, as bytes. */
public final class LinksCodec {
  private static final Role[] ROLES = Role.values();

  private LinksCodec() {}

  public static byte[] encode(Outgoing outgoing) {
    Encoder out = new Encoder().strings(outgoing.importedFiles()).strings(outgoing.packages());
    out.number(outgoing.targets().size());
    for (Target target : outgoing.targets()) {
      out.string(target.path())
          .string(target.name())
          .number(target.ordinal())
          .string(target.owner())
          .number(target.firstLine());
    }
    return out.toBytes();
  }

  public static Outgoing outgoing(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    List<String> importedFiles = in.strings();
    List<String> packages = in.strings();
    Target[] targets = new Target[in.count()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = new Target(in.string(), in.string(), in.number(), in.string(), in.number());
    }
    return new Outgoing(importedFiles, packages, List.of(targets));
  }

  public static byte[] encode(List<Link> links) {
    Encoder out = new Encoder().number(links.size());
    for (Link link : links) {
      out.string(link.name()).number(link.line()).number(link.column());
      out.number(link.role().ordinal()).number(link.enclosing() + 1).number(link.target());
    }
    return out.toBytes();
  }

  public static List<Link> links(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    Link[] links = new Link[in.count()];
    for (int i = 0; i < links.length; i++) {
      links[i] =
          new Link(
              in.string(),
              in.number(),
              in.number(),
              ROLES[in.number()],
              in.number() - 1,
              in.number());
    }
    return List.of(links);
  }

  public static byte[] encode(Map<String, ImportTarget> importTargets) {
    Encoder out = new Encoder().number(importTargets.size());
    for (Map.Entry<String, ImportTarget> entry : importTargets.entrySet()) {
      write(entry.getValue(), out.string(entry.getKey()));
    }
    return out.toBytes();
  }

  /** Whether two imports lead to the same place; null is no import. */
  public static boolean same(@Nullable ImportTarget first, @Nullable ImportTarget second) {
    return first != null
        && second != null
        && Arrays.equals(
            write(first, new Encoder()).toBytes(), write(second, new Encoder()).toBytes());
  }

  private static Encoder write(ImportTarget target, Encoder out) {
    return target instanceof ImportTarget.Inside inside
        ? out.flag(true).string(inside.id()).strings(inside.files())
        : out.flag(false).string(((ImportTarget.Outside) target).name());
  }

  public static Map<String, ImportTarget> importTargets(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    Map<String, ImportTarget> targets = new LinkedHashMap<>();
    for (int count = in.count(); count > 0; count--) {
      targets.put(
          in.string(),
          in.flag()
              ? new ImportTarget.Inside(in.string(), in.strings())
              : new ImportTarget.Outside(in.string()));
    }
    return targets;
  }
}
