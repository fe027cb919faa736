"""What pyproject.toml cannot say: the packages, the documents, and the optional kernel."""

import os
import runpy
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

KERNEL = Path("algebra/_kernel")
# The spec; and for `heatk site` the manual, with what it links to.
DOCUMENTS = """conventions.yaml README.md CITATION.cff LICENSE docs/*.md docs/*.png
    examples/*.py examples/**/*.yaml""".split()


class BuildWithDocuments(build_py):
    """These stand at the top of a checkout, and inside the package in a wheel."""

    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            for path in (path for pattern in DOCUMENTS for path in Path().glob(pattern)):
                target = Path(self.build_lib, "heatk", path)
                self.mkpath(str(target.parent))
                self.copy_file(str(path), str(target))


class BuildKernel(build_ext):
    """If the kernel cannot be built, for whatever reason, its twin in Python runs."""

    def build_extension(self, ext: Extension) -> None:
        digest = runpy.run_path(str(KERNEL / "__init__.py"))["sources_digest"]()
        built = Path(self.get_ext_fullpath(ext.name))
        built.unlink(missing_ok=True)
        # Each extra of a checkout installs it again, and compiling once is enough.
        kept = KERNEL / built.name
        if self.editable_mode and kept.exists() and digest.encode() in kept.read_bytes():
            return
        source = Path(self.build_temp, "compiled.cpp")
        source.parent.mkdir(parents=True, exist_ok=True)
        flags = os.environ.get("HEATK_CXXFLAGS", "-O2 -g0").split()
        ext.sources, ext.define_macros = [str(source)], [("HEATK_SOURCES", f'"{digest}"')]
        ext.extra_compile_args = ["-std=c++17", "-fvisibility=hidden", *flags]
        ext.extra_link_args = flags
        cython = [sys.executable, "-m", "cython", "--cplus", "--module-name", ext.name]
        try:
            subprocess.run([*cython, KERNEL / "compiled.pyx", "-o", source], check=True)
            super().build_extension(ext)
        except Exception as error:
            self.warn(f"The kernel was not built, so heatk will be slower: {error}")


setup(
    packages=[
        *("heatk", "heatk.generated", "heatk.generated.python", "heatk.templates"),
        *(
            f"heatk.{layer}.{name}".rstrip(".")
            for layer in ("algebra", "generator", "toolkit")
            for name in ("", *find_packages(layer))
        ),
    ],
    ext_modules=[
        Extension(
            "heatk.algebra._kernel.compiled",
            sources=[],
            include_dirs=[str(KERNEL)],
            language="c++",
            optional=True,
        )
    ],
    cmdclass={"build_py": BuildWithDocuments, "build_ext": BuildKernel},
)
