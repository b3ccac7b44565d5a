function byName(names: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(names).flatMap(([mime, list]) => list.split(/\s+/).map((name) => [name, mime])));
}

/** In lower case, as are the tables below. */
export const WHOLE_NAMES: ReadonlyMap<string, string> = byName({
  'application/json': 'composer.lock flake.lock pipfile.lock',
  'application/toml': 'cargo.lock pipfile poetry.lock uv.lock',
  'application/x-apple-ds-store': '.ds_store',
  'application/x-m4': 'configure.ac configure.in',
  'application/x-ruby': 'brewfile capfile config.ru fastfile gemfile guardfile podfile rakefile vagrantfile',
  'application/x-sh': `.bash_aliases .bash_login .bash_logout .bash_profile .bashrc .kshrc .profile .zprofile .zshenv
    .zshrc apkbuild bash.bashrc pkgbuild`,
  'application/yaml': '.clang-format .clang-tidy citation.cff',
  'text/plain': `.dockerignore .gitattributes .gitignore .mailmap .npmignore authors changelog changes codeowners
    contributors copying copyright go.mod go.sum licence license maintainers news notice read.me readme thanks todo`,
  'text/x-cmake': 'cmakelists.txt',
  'text/x-csh': '.cshrc .tcshrc',
  'text/x-dockerfile': 'containerfile dockerfile',
  'text/x-dotenv': '.env',
  'text/x-emacs-lisp': '.emacs',
  'text/x-groovy': 'jenkinsfile',
  'text/x-ini': '.editorconfig .gitconfig .gitmodules .npmrc setup.cfg',
  'text/x-makefile': 'bsdmakefile gnumakefile kbuild makefile',
  'text/x-maven+xml': 'pom.xml',
  'text/x-meson': 'meson.build meson.options meson_options.txt',
  'text/x-python': 'sconscript sconstruct snakefile wscript',
  'text/x-robots': 'robots.txt',
  'text/x-todo-txt': 'todo.txt done.txt',
  'text/x-vim': '.gvimrc .vimrc _vimrc vimrc',
});

/** Two extensions that together say more than the last. */
export const NAME_ENDINGS: ReadonlyMap<string, string> = byName({
  'application/schema+json': 'schema.json',
  'application/spdx+json': 'spdx.json',
  'application/typescript': 'd.ts d.mts d.cts',
  'application/vnd.cyclonedx+json': 'cdx.json',
  'application/vnd.cyclonedx+xml': 'cdx.xml',
  'application/x-freedesktop-appstream-component': 'metainfo.xml appdata.xml',
  'application/x-freedesktop-appstream-releases': 'releases.xml',
});

/** These count only before an extension that means nothing: `Dockerfile.dev`, but not `Dockerfile.png`. */
export const NAME_STEMS: ReadonlyMap<string, string> = byName({
  'text/plain': 'changelog copying licence license readme',
  'text/x-dockerfile': 'containerfile dockerfile',
  'text/x-dotenv': '.env',
  'text/x-makefile': 'gnumakefile makefile',
});
