-- A symbol database of version 1, as 'symdb build -DN=7' made it for one file.
PRAGMA application_id = 1937337700;
PRAGMA user_version = 1;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE ProjectOverview (
  dbVersion INTEGER NOT NULL,
  projectRoot TEXT NOT NULL,
  compileCommands TEXT
);
INSERT INTO ProjectOverview VALUES(1,'/project',NULL);
CREATE TABLE chFile (
  id INTEGER PRIMARY KEY,
  fullName TEXT NOT NULL UNIQUE,
  mtime INTEGER NOT NULL,
  sysHeader INTEGER NOT NULL
);
INSERT INTO chFile VALUES(1,'/project/a.c',0,0);
CREATE TABLE Source (
  fileID INTEGER PRIMARY KEY REFERENCES chFile (id),
  isCpp INTEGER NOT NULL,
  text BLOB NOT NULL
);
INSERT INTO Source VALUES(1,0,X'23646566696e652054574943452878292028287829202b20287829290a696e7420747769636528696e74206e29207b2072657475726e205457494345286e29202a204e3b207d0a');
CREATE TABLE GivenFlag (fullName TEXT NOT NULL, flag TEXT NOT NULL);
INSERT INTO GivenFlag VALUES('','-DN=7');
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
INSERT INTO iFile VALUES(1,1,0,0,'','',replace('/project\n-xc\n-std=gnu17\n-DN=7','\n',char(10)),X'');
CREATE TABLE FileDependence (
  id INTEGER PRIMARY KEY,
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  hID INTEGER NOT NULL REFERENCES chFile (id)
);
CREATE TABLE Include (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  fileID INTEGER NOT NULL REFERENCES chFile (id),
  hID INTEGER NOT NULL REFERENCES chFile (id),
  PRIMARY KEY (iFileID, fileID, hID)
) WITHOUT ROWID;
CREATE TABLE chToken (
  id INTEGER PRIMARY KEY,
  flag INTEGER NOT NULL,
  length INTEGER NOT NULL,
  chFileID INTEGER NOT NULL REFERENCES chFile (id),
  fileOffset INTEGER NOT NULL,
  line INTEGER NOT NULL,
  matchOffset INTEGER
);
INSERT INTO chToken VALUES(4294967296,131590,1,1,0,1,NULL);
INSERT INTO chToken VALUES(4294967297,131585,6,1,1,1,NULL);
INSERT INTO chToken VALUES(4294967304,131585,5,1,8,1,NULL);
INSERT INTO chToken VALUES(4294967309,131590,1,1,13,1,15);
INSERT INTO chToken VALUES(4294967310,131585,1,1,14,1,NULL);
INSERT INTO chToken VALUES(4294967311,131590,1,1,15,1,13);
INSERT INTO chToken VALUES(4294967313,131590,1,1,17,1,27);
INSERT INTO chToken VALUES(4294967314,131590,1,1,18,1,20);
INSERT INTO chToken VALUES(4294967315,131585,1,1,19,1,NULL);
INSERT INTO chToken VALUES(4294967316,131590,1,1,20,1,18);
INSERT INTO chToken VALUES(4294967318,131590,1,1,22,1,NULL);
INSERT INTO chToken VALUES(4294967320,131590,1,1,24,1,26);
INSERT INTO chToken VALUES(4294967321,131585,1,1,25,1,NULL);
INSERT INTO chToken VALUES(4294967322,131590,1,1,26,1,24);
INSERT INTO chToken VALUES(4294967323,131590,1,1,27,1,17);
INSERT INTO chToken VALUES(4294967325,65538,3,1,29,2,NULL);
INSERT INTO chToken VALUES(4294967329,65537,5,1,33,2,NULL);
INSERT INTO chToken VALUES(4294967334,65542,1,1,38,2,44);
INSERT INTO chToken VALUES(4294967335,65538,3,1,39,2,NULL);
INSERT INTO chToken VALUES(4294967339,65537,1,1,43,2,NULL);
INSERT INTO chToken VALUES(4294967340,65542,1,1,44,2,38);
INSERT INTO chToken VALUES(4294967342,65542,1,1,46,2,69);
INSERT INTO chToken VALUES(4294967344,65538,6,1,48,2,NULL);
INSERT INTO chToken VALUES(4294967351,262145,5,1,55,2,NULL);
INSERT INTO chToken VALUES(4294967356,262150,1,1,60,2,62);
INSERT INTO chToken VALUES(4294967357,262145,1,1,61,2,NULL);
INSERT INTO chToken VALUES(4294967358,262150,1,1,62,2,60);
INSERT INTO chToken VALUES(4294967360,65542,1,1,64,2,NULL);
INSERT INTO chToken VALUES(4294967362,262145,1,1,66,2,NULL);
INSERT INTO chToken VALUES(4294967363,65542,1,1,67,2,NULL);
INSERT INTO chToken VALUES(4294967365,65542,1,1,69,2,46);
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
INSERT INTO MacroDescription VALUES(1,4294967351,4,9,1,'TWICE',63,0,1,1,8143069241610752975);
INSERT INTO MacroDescription VALUES(2,4294967362,1,1,10,'N',67,0,NULL,0,-6113798814988438612);
CREATE TABLE MacroToken (id INTEGER PRIMARY KEY, flag INTEGER NOT NULL, value TEXT NOT NULL);
INSERT INTO MacroToken VALUES(1,524550,'(');
INSERT INTO MacroToken VALUES(2,524294,'(');
INSERT INTO MacroToken VALUES(3,524289,'n');
INSERT INTO MacroToken VALUES(4,524294,')');
INSERT INTO MacroToken VALUES(5,524550,'+');
INSERT INTO MacroToken VALUES(6,524550,'(');
INSERT INTO MacroToken VALUES(7,524289,'n');
INSERT INTO MacroToken VALUES(8,524294,')');
INSERT INTO MacroToken VALUES(9,524294,')');
INSERT INTO MacroToken VALUES(10,524547,'7');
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
INSERT INTO UnitFile VALUES(1,1,1,1,0,0,1);
CREATE TABLE UnitIfdef (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  fileID INTEGER NOT NULL REFERENCES chFile (id),
  startOffset INTEGER NOT NULL,
  taken INTEGER NOT NULL,
  PRIMARY KEY (iFileID, fileID, startOffset)
) WITHOUT ROWID;
CREATE TABLE UnitMacro (
  iFileID INTEGER NOT NULL REFERENCES iFile (id),
  macroID INTEGER NOT NULL REFERENCES MacroDescription (id),
  times INTEGER NOT NULL,
  PRIMARY KEY (iFileID, macroID)
) WITHOUT ROWID;
INSERT INTO UnitMacro VALUES(1,1,1);
INSERT INTO UnitMacro VALUES(1,2,1);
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
CREATE INDEX FileDependenceByUnit ON FileDependence (iFileID);
CREATE INDEX FileDependenceByHeader ON FileDependence (hID);
CREATE INDEX UnitFileByFile ON UnitFile (fileID);
CREATE INDEX UnitIfdefByFile ON UnitIfdef (fileID);
CREATE INDEX UnitMacroByMacro ON UnitMacro (macroID);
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
COMMIT;
