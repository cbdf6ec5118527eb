-- docs/cpp-formats.md describes the tables and the bits of each flag.

CREATE TABLE ProjectOverview (
  dbVersion INTEGER NOT NULL,
  projectRoot TEXT NOT NULL,
  compileCommands TEXT
);

CREATE TABLE chFile (
  id INTEGER PRIMARY KEY,
  fullName TEXT NOT NULL UNIQUE,
  mtime INTEGER NOT NULL,
  sysHeader INTEGER NOT NULL
);

-- The text that offsets count in, for every file but system headers.
CREATE TABLE Source (
  fileID INTEGER PRIMARY KEY REFERENCES chFile (id),
  isCpp INTEGER NOT NULL,
  text BLOB NOT NULL
);

-- What "symdb build" was told, for one file or, under the empty name, for all.
CREATE TABLE GivenFlag (fullName TEXT NOT NULL, flag TEXT NOT NULL);

CREATE TABLE iFile (
  id INTEGER PRIMARY KEY,
  mainFileID INTEGER NOT NULL REFERENCES chFile (id),
  hasError INTEGER NOT NULL,
  errorCount INTEGER NOT NULL,
  firstError TEXT NOT NULL,
  missingLibraryHeader TEXT NOT NULL,
  command TEXT NOT NULL,
  inputs BLOB NOT NULL
);

CREATE TABLE FileDependence (
  id INTEGER PRIMARY KEY,
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  hID INTEGER NOT NULL REFERENCES chFile (id)
);
CREATE INDEX FileDependenceByUnit ON FileDependence (iFileID);
CREATE INDEX FileDependenceByHeader ON FileDependence (hID);

CREATE TABLE Include (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  fileID INTEGER NOT NULL REFERENCES chFile (id),
  hID INTEGER NOT NULL REFERENCES chFile (id),
  PRIMARY KEY (iFileID, fileID, hID)
) WITHOUT ROWID;

-- id is chFileID * 2^32 + fileOffset.
CREATE TABLE chToken (
  id INTEGER PRIMARY KEY,
  flag INTEGER NOT NULL,
  length INTEGER NOT NULL,
  chFileID INTEGER NOT NULL REFERENCES chFile (id),
  fileOffset INTEGER NOT NULL,
  line INTEGER NOT NULL,
  matchOffset INTEGER
);

CREATE TABLE MacroDescription (
  id INTEGER PRIMARY KEY,
  leaderchTokenID INTEGER NOT NULL REFERENCES chToken (id),
  expandedCount INTEGER NOT NULL,
  macroCount INTEGER NOT NULL,
  macroStartID INTEGER NOT NULL,
  name TEXT NOT NULL,
  endOffset INTEGER NOT NULL,
  sysMacro INTEGER NOT NULL,
  definitionFileID INTEGER REFERENCES chFile (id),
  definitionLine INTEGER NOT NULL,
  checksum INTEGER NOT NULL,
  UNIQUE (leaderchTokenID, checksum)
);

CREATE TABLE MacroToken (id INTEGER PRIMARY KEY, flag INTEGER NOT NULL, value TEXT NOT NULL);

CREATE TABLE Ifdef (
  fileID INTEGER NOT NULL REFERENCES chFile (id),
  flag INTEGER NOT NULL,
  startOffset INTEGER NOT NULL,
  endOffset INTEGER NOT NULL,
  firstLine INTEGER NOT NULL,
  lastLine INTEGER NOT NULL,
  PRIMARY KEY (fileID, startOffset)
) WITHOUT ROWID;

CREATE TABLE UnitFile (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  fileID INTEGER NOT NULL REFERENCES chFile (id),
  readings INTEGER NOT NULL,
  functions INTEGER NOT NULL,
  variables INTEGER NOT NULL,
  branches INTEGER NOT NULL,
  macros INTEGER NOT NULL,
  PRIMARY KEY (iFileID, fileID)
) WITHOUT ROWID;
CREATE INDEX UnitFileByFile ON UnitFile (fileID);

CREATE TABLE UnitIfdef (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  fileID INTEGER NOT NULL REFERENCES chFile (id),
  startOffset INTEGER NOT NULL,
  taken INTEGER NOT NULL,
  PRIMARY KEY (iFileID, fileID, startOffset)
) WITHOUT ROWID;
CREATE INDEX UnitIfdefByFile ON UnitIfdef (fileID);

CREATE TABLE UnitMacro (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  macroID INTEGER NOT NULL REFERENCES MacroDescription (id),
  times INTEGER NOT NULL,
  PRIMARY KEY (iFileID, macroID)
) WITHOUT ROWID;
CREATE INDEX UnitMacroByMacro ON UnitMacro (macroID);

-- One row for each method that a virtual method overrides directly, or one with an empty baseKey.
CREATE TABLE VirtualMethod (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  methodKey TEXT NOT NULL,
  baseKey TEXT NOT NULL,
  className TEXT NOT NULL,
  name TEXT NOT NULL,
  signature TEXT NOT NULL,
  isPure INTEGER NOT NULL,
  fileID INTEGER NOT NULL REFERENCES chFile (id),
  line INTEGER NOT NULL
);
CREATE INDEX VirtualMethodByUnit ON VirtualMethod (iFileID);

CREATE TRIGGER DeleteUnit AFTER DELETE ON iFile BEGIN
  DELETE FROM FileDependence WHERE iFileID = old.id;
  DELETE FROM Include WHERE iFileID = old.id;
  DELETE FROM UnitFile WHERE iFileID = old.id;
  DELETE FROM UnitIfdef WHERE iFileID = old.id;
  DELETE FROM UnitMacro WHERE iFileID = old.id;
  DELETE FROM VirtualMethod WHERE iFileID = old.id;
END;

CREATE TRIGGER DeleteMacro AFTER DELETE ON MacroDescription BEGIN
  DELETE FROM UnitMacro WHERE macroID = old.id;
  DELETE FROM MacroToken WHERE id BETWEEN old.macroStartID AND old.macroStartID + old.macroCount - 1;
END;

CREATE VIEW CompileUnit AS
SELECT u.id AS iFileID, m.fullName AS mainFile, u.hasError, h.fullName AS header, h.sysHeader
FROM iFile u
JOIN chFile m ON m.id = u.mainFileID
LEFT JOIN FileDependence d ON d.iFileID = u.id
LEFT JOIN chFile h ON h.id = d.hID;

CREATE VIEW MacroResult AS
SELECT d.id, d.leaderchTokenID, f.fullName AS file, t.line, d.name, d.sysMacro,
  h.fullName AS definitionFile, d.definitionLine,
  (SELECT coalesce(group_concat(value, ' '), '') FROM MacroToken m
    WHERE m.id BETWEEN d.macroStartID AND d.macroStartID + d.macroCount - 1
      AND m.flag & 0x40000 = 0) AS expansion,
  (SELECT coalesce(group_concat(value, ' '), '') FROM MacroToken m
    WHERE m.id BETWEEN d.macroStartID AND d.macroStartID + d.macroCount - 1
      AND m.flag & 0x140000 != 0x100000) AS expansionKeepingSystem
FROM MacroDescription d
JOIN chToken t ON t.id = d.leaderchTokenID
JOIN chFile f ON f.id = t.chFileID
LEFT JOIN chFile h ON h.id = d.definitionFileID;

CREATE VIEW FileToken AS
SELECT f.fullName AS file, t.fileOffset, t.length, t.line, t.flag,
  CAST(substr(s.text, t.fileOffset + 1, t.length) AS TEXT) AS value,
  t.matchOffset, r.expansion, r.expansionKeepingSystem
FROM chToken t
JOIN chFile f ON f.id = t.chFileID
JOIN Source s ON s.fileID = t.chFileID
LEFT JOIN MacroResult r ON r.leaderchTokenID = t.id;

CREATE VIEW SkippedLines AS
SELECT f.fullName AS file, i.firstLine, i.lastLine, i.flag = 1 AS inEveryUnit
FROM Ifdef i
JOIN chFile f ON f.id = i.fileID
WHERE i.flag & 1;
