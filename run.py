"""Set StageSim up in an environment of its own, then start it.

python run.py [ARGS]        run `stagesim ARGS`; with none, open the window
python run.py test          lint, type-check and test
python run.py test-long     the many-seed and installation checks
python run.py benchmark     speed, noise and memory; add a row's name for that alone, or --help
python run.py fuzz          ten minutes of damaged files and cells
"""

# Python 3.8 must be able to run this file, so that it can look for a Python that fits.
from __future__ import annotations

import hashlib
import json
import os
import platform
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# The pinned packages have wheels only for these. tests/long/test_installation.py checks that.
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
PYTHONS_ON = {("darwin", "x86_64"): PYTHONS[:-1], ("win32", "arm64"): PYTHONS[1:]}
OLDEST_GLIBC = {"x86_64": "2.34", "aarch64": "2.39"}
OLDEST_MACOS = "14.0"

PROBE = """
import json, platform, sys, sysconfig
# On Windows for Arm, a Python made for Intel processors also runs.
processor = sysconfig.get_platform()[4:] if sys.platform == "win32" else platform.machine()
is_usual = platform.python_implementation() == "CPython" and sys.maxsize > 2**32
is_usual = is_usual and not sysconfig.get_config_var("Py_GIL_DISABLED")
print(json.dumps(["%d.%d" % sys.version_info[:2], processor, is_usual]))
"""

QT_PACKAGES = """
    fonts-dejavu-core libdbus-1-3 libegl1 libfontconfig1 libfreetype6 libgl1 libglib2.0-0 libx11-6
    libx11-xcb1 libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-randr0
    libxcb-render-util0 libxcb-render0 libxcb-shape0 libxcb-shm0 libxcb-sync1 libxcb-util1
    libxcb-xfixes0 libxcb-xkb1 libxkbcommon-x11-0 libxkbcommon0
"""
TEST_PACKAGES = "git libreoffice-calc poppler-utils"
# `report` and `self-test` need no display either, but they draw with Qt.
COMMANDS_WITHOUT_QT = [
    *("examples", "countries", "check", "export", "import", "run", "calibrate", "sensitivity"),
    "plan",
    *("-h", "--help", "--version"),
]

DEVELOPER_COMMANDS = {
    "test": [
        ["-m", "ruff", "check", "."],
        ["-m", "ruff", "format", "--check", "."],
        ["-m", "mypy"],
        ["-c", "from importlinter.cli import lint_imports_command as main; main()"],
        ["-m", "pytest", "--numprocesses=2", "--dist=loadfile"],
    ],
    "test-long": [["-m", "pytest", "-m", "long", "-s"]],
    "benchmark": [["-m", "tests.benchmarks"]],
    "fuzz": [["-m", "tests.fuzz"]],
}


def say(message: str) -> None:
    """Prints to standard error, since scripts read StageSim's standard output."""
    print(message, file=sys.stderr, flush=True)


def succeeds(command: list[str]) -> bool:
    """Runs a command, with its output on standard error, and says whether it succeeded."""
    return subprocess.call(command, stdout=sys.stderr) == 0


def missing_debian_packages(wanted: list[str]) -> list[str]:
    """Those of these packages that are not installed. None are missing on other systems."""
    if sys.platform != "linux" or not (shutil.which("dpkg-query") and shutil.which("apt-get")):
        return []
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status} ${Package}\\n"]
    listing = subprocess.run(query, capture_output=True, text=True, check=False).stdout
    # Newer releases add "t64" to the names of some libraries.
    installed = {
        re.sub("t64$", "", line.split()[1])
        for line in listing.splitlines()
        if line.startswith("installed ")
    }
    return [package for package in wanted if package not in installed]


def administrator_prefix() -> list[str] | None:
    """What to put before a command to run it as root without a password, if anything will do."""
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    probe = ["sudo", "-n", "true"]
    if shutil.which("sudo") and subprocess.call(probe, stderr=subprocess.DEVNULL) == 0:
        return ["sudo", "-n"]
    return None


def install_system_packages(wanted: list[str]) -> None:
    """Installs the missing Debian packages or, if it may not, ends with the command that would."""
    missing = missing_debian_packages(wanted)
    if not missing:
        return
    install = ["apt-get", "install", "-y", "--no-install-recommends", *missing]
    prefix = administrator_prefix()
    if prefix is not None:
        say("Installing system packages: " + " ".join(missing))
        prefix = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive"]
        succeeds([*prefix, "apt-get", "update", "-qq"])
        if succeeds([*prefix, *install, "-qq"]):
            return
    sys.exit(
        "StageSim needs some system packages. Run this command, then start it again:\n\n"
        f"    sudo sh -c 'apt-get update && {' '.join(install)}'\n"
    )


def is_older(version: str, than: str) -> bool:
    """Compares versions by their numbers, so that 2.9 is older than 2.34."""
    first, second = ([*map(int, re.findall(r"\d+", text)), 0][:2] for text in (version, than))
    return first < second


def check_system() -> None:
    """Ends with the reason if the pinned packages cannot run on this system, with any Python."""
    needed = found = ""
    if sys.platform == "linux":
        oldest, (library, version) = OLDEST_GLIBC.get(platform.machine()), platform.libc_ver()
        if oldest is None:
            needed, found = "a 64-bit Intel, AMD or Arm processor", platform.machine()
        elif library != "glibc":
            needed, found = f"a Linux with glibc {oldest} or later", "another C library"
        elif is_older(version, oldest):
            needed, found = f"a Linux with glibc {oldest} or later", f"glibc {version}"
    elif sys.platform == "darwin":
        version = platform.mac_ver()[0]
        # To a Python that was built for macOS 10, every later one calls itself 10.16.
        if version != "10.16" and is_older(version, OLDEST_MACOS):
            needed, found = f"macOS {OLDEST_MACOS} or later", f"macOS {version}"
    if needed:
        sys.exit(f"StageSim needs {needed}. This computer has {found}. See docs/install.md.")


def installed_pythons() -> Iterator[list[str]]:
    """Commands that may start a Python: this one, then others, the newest first."""
    yield [sys.executable]
    launcher = shutil.which("py")  # Windows has this in place of names with versions.
    for version in (*reversed(PYTHONS), "3", ""):
        program = shutil.which(f"python{version}")
        if program:
            yield [program]
        if launcher and version:
            yield [launcher, f"-{version}"]


def fits(python: list[str]) -> bool:
    """Whether this command starts a Python for which the pinned packages have wheels."""
    try:
        answer = subprocess.run(
            [*python, "-c", PROBE], stdin=subprocess.DEVNULL, capture_output=True, timeout=60
        )
        version, processor, is_usual = json.loads(answer.stdout.splitlines()[-1])
    except (OSError, ValueError, IndexError, subprocess.TimeoutExpired):
        return False
    return bool(is_usual) and version in PYTHONS_ON.get((sys.platform, processor), PYTHONS)


def find_python() -> list[str]:
    """The command of the first Python that fits. Ends with what to install if there is none."""
    for python in installed_pythons():
        if fits(python):
            return python
    wanted = PYTHONS_ON.get((sys.platform, platform.machine().lower()), PYTHONS)
    sys.exit(
        f"StageSim needs Python {wanted[0]} to {wanted[-1]}: the usual 64-bit build, and not the "
        f"free-threaded one. This is {platform.python_version()}, and none that fits was found.\n"
        f"Install Python {wanted[-1]} beside it, then run this again."
    )


def make_environment() -> None:
    """Makes an empty environment, with whichever Python fits."""
    python = find_python()
    say(f"Making a Python environment in {ENVIRONMENT}, with {' '.join(python)}")
    if not succeeds([*python, "-m", "venv", "--clear", str(ENVIRONMENT)]):
        shutil.rmtree(ENVIRONMENT, ignore_errors=True)
        sys.exit(
            "The environment could not be made. Check that you may write to this folder.\n"
            "On Debian and Ubuntu it also needs:  sudo apt-get install python3-venv"
        )


def install_dependencies(for_development: bool) -> None:
    """Install the pinned versions, unless this folder and these pins are already installed."""
    pins = ROOT / "constraints.txt"
    recipe = pins.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    digest = hashlib.sha256(recipe).hexdigest()
    stamp = ENVIRONMENT / "installed.txt"
    installed = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else []
    if digest in installed and ("dev" in installed or not for_development):
        return
    if not installed:
        make_environment()
    say("Installing StageSim's dependencies. The first time, this takes a few minutes.")
    target = f"{ROOT}[dev]" if for_development else str(ROOT)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if for_development:
        pip.append("--no-compile")  # Most modules are never used. The rest compile on first use.
    if not succeeds([*pip, "--constraint", str(pins), "--editable", target]):
        sys.exit("The dependencies could not be installed. pip gives the cause above.")
    stamp.write_text(f"{digest} dev" if for_development else digest)


def run_quietly(command: list[str]) -> subprocess.CompletedProcess[bytes]:
    """Runs a command to its end, and keeps all that it prints."""
    return subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def run_steps(steps: list[list[str]], extra_arguments: list[str]) -> int:
    """Run every step, so that one run reports all failures. Arguments go to the last step.

    That one, the longest, runs beside the others, whose output follows when it has ended.
    """
    *others, last = ([str(PYTHON), *step] for step in steps)
    with ThreadPoolExecutor(1) as pool:
        checks = [pool.submit(run_quietly, step) for step in others]
        status = subprocess.call([*last, *extra_arguments], cwd=ROOT)
    for check in checks:
        print(check.result().stdout.decode(errors="replace"), end="")
    return 1 if status or any(check.result().returncode for check in checks) else 0


def main(arguments: list[str]) -> int:
    """Sets up what the command needs, runs it, and returns its exit status."""
    check_system()
    command = arguments[0] if arguments else ""
    if command in DEVELOPER_COMMANDS:
        if command.startswith("test"):
            install_system_packages(QT_PACKAGES.split() + TEST_PACKAGES.split())
        install_dependencies(for_development=True)
        return run_steps(DEVELOPER_COMMANDS[command], arguments[1:])
    if command not in COMMANDS_WITHOUT_QT:
        install_system_packages(QT_PACKAGES.split())
    install_dependencies(for_development=False)
    # -P keeps modules in the user's working folder from standing in for installed ones.
    return subprocess.call([str(PYTHON), "-P", "-m", "stagesim_gui", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(1)
