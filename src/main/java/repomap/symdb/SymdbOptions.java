package repomap.symdb;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.clang.WorkerLimits;

/**
 * What every symdb command is told.
 *
 * @param root a real path
 * @param files the project's files, relative to the root
 * @param database the SQLite file, or null for the one under {@code .ac-dc/}
 * @param compileCommands null to take the one last built with, or else to look for one
 * @param commonFlags those of the settings, added to each unit's own
 * @param flags added after those; if empty, a query uses those last built with
 */
public record SymdbOptions(
    Path root,
    List<String> files,
    @Nullable Path database,
    @Nullable Path compileCommands,
    List<String> commonFlags,
    List<String> flags,
    WorkerLimits limits) {}
