/** A language of which nearly every file of its base is a valid example. Only what it adds can tell the two apart. */
export interface Superset {
  name: string;
  base: string;
  /** Found in nearly every file that uses what it adds, but now and then in the base too. */
  hint: RegExp;
  /** Never found in the base, outside comments and strings. */
  proof: RegExp;
}

export const SUPERSETS: readonly Superset[] = [
  {
    name: 'cpp',
    base: 'c',
    hint: /::|\b(?:class|namespace) \w|\b(?:template ?<|virtual|nullptr|cout|using|new \w|delete )|#include <\w+>|\w ?& ?\w{1,40}[,)]/,
    proof: /^(?:#include <[a-z_]{1,20}>|using namespace \w|[\w *&]{0,40}\w::~?\w{1,40} ?\()/m,
  },
  {
    name: 'scss',
    base: 'css',
    hint: /\$[\w-]|@(?:include|mixin|extend|use|forward|function)|&[:. _-]|^[ \t]{0,40}\/\/|\{[^{}@]{0,200}[a-z] \{/m,
    proof: /^[ \t]{0,40}(?:\$[\w-]{1,60} ?:|@(?:include|mixin|extend|use|forward) )/m,
  },
  {
    name: 'typescript',
    base: 'javascript',
    hint: /[\w)?] ?: ?(?:string|number|boolean|any|void|unknown|[A-Z]\w{0,60}(?:<|\[\]|[;)]| [={|]))|\b(?:interface|enum|declare|namespace|readonly|private|public|implements) \w|\btype (?:[{*]|\w{1,60}(?:<| =))|\w as (?:const|any|[A-Z]\w{0,60}[;)])|\w<\w{1,60}>\(|<reference /,
    proof:
      /^(?:(?:export )?(?:interface \w|declare [a-z]|(?:const )?enum \w{1,60} \{)|import (?:type [\w{]|\w{1,60} = require)|[ \t]{0,40}(?:(?:private|public|protected|readonly) \w{1,60}(?:\(|\??:| =)|(?:export )?(?:const|let|var) \w{1,60}: \w))/m,
  },
];
