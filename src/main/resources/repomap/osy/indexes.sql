CREATE INDEX TokensByText ON Tokens (Text);
CREATE INDEX TypeChildrenByType ON TypeChildren (TypeId);
CREATE INDEX NodesByParent ON Nodes (ParentId);
CREATE INDEX NodesByReferenced ON Nodes (ReferencedId);
CREATE INDEX NodesByKind ON Nodes (KindId);
CREATE INDEX NodesByToken ON Nodes (TokenId);
CREATE INDEX NodesByPlace ON Nodes (SourceFileId, Line);
