; Ruby. The first pattern that fits a node says what it is.
; Much of the language is calls, so those that define or import something are named here.

; Definitions

(class name: (_) @name superclass: (superclass (_) @base)?) @definition.class

(module name: (_) @name) @definition.module

(singleton_class value: (_) @object) @definition.singleton

[(method name: (_) @name)
 (singleton_method object: (_) @object name: (_) @name)] @definition.method

(alias name: (_) @name alias: (_) @original) @definition.alias

(assignment
  left: [(constant) (scope_resolution)] @name
  right: (call receiver: (constant) @maker method: (_) @method) @base
  (#any-of? @maker "Class" "Module" "Struct" "Data")
  (#any-of? @method "new" "define")) @definition.made

[(assignment left: (_) @target right: (_) @value)
 (operator_assignment left: (_) @target right: (_) @value)] @definition.variable

(call !receiver method: (_) @macro
  (#match? @macro "^(attr(_reader|_writer|_accessor)?|[cm]attr_(reader|writer|accessor)|class_attribute|belongs_to|has_one|has_many)$")) @definition.attributes

(call !receiver method: (_) @macro
  (#any-of? @macro "alias_method" "define_method" "define_singleton_method" "scope"
                   "delegate" "def_delegator" "def_delegators")) @definition.methods

(call !receiver method: (_) @macro
  (#any-of? @macro "include" "prepend" "extend" "module_function")) @definition.mixins

; Imports

(call !receiver method: (_) @macro
  (#any-of? @macro "require" "require_relative" "require_dependency" "load" "autoload")) @import

; Code that may not run

[(if consequence: (_)? @branch alternative: (_)? @otherwise)
 (unless consequence: (_)? @branch alternative: (_)? @otherwise)
 (elsif consequence: (_)? @branch alternative: (_)? @otherwise)
 (conditional consequence: (_) @branch alternative: (_) @otherwise)] @choice

[(if_modifier body: (_) @branch) (unless_modifier body: (_) @branch)
 (while_modifier body: (_) @branch) (until_modifier body: (_) @branch)
 (while body: (_) @branch) (until body: (_) @branch) (for body: (_) @branch)
 (rescue_modifier handler: (_) @branch)] @conditional

[(when) (in_clause) (else) (rescue)] @conditional @branch
