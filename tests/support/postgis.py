"""A throwaway PostGIS server on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest


@contextmanager
def postgis_server():
    """Gives the connection string of an empty spatial database. Skips the test where PostGIS is not installed."""
    versions = [path.parts[4] for path in Path("/usr/share/postgresql").glob("*/extension/postgis.control")]
    if not versions:
        pytest.skip("PostGIS is not installed")
    programs = Path("/usr/lib/postgresql", versions[0], "bin")
    user = "postgres" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(prefix="gradeline-postgis-") as folder:
        if user:
            shutil.chown(folder, user)
        environment = {"PATH": os.defpath, "LC_ALL": "C.UTF-8", "HOME": folder}

        def call(program, *arguments):
            command = [programs / program, *arguments]
            subprocess.run(command, check=True, capture_output=True, user=user, cwd=folder, env=environment)

        data, connection = f"{folder}/data", f"dbname=postgres host=127.0.0.1 port={port} user=tester"
        call("initdb", "-D", data, "-U", "tester", "-A", "trust", "-E", "UTF8", "--no-sync")
        options = f"-p {port} -h 127.0.0.1 -k '' -F"
        call("pg_ctl", "start", "-w", "-D", data, "-l", f"{folder}/log", "-o", options)
        try:
            call("psql", connection, "-c", "CREATE EXTENSION postgis")
            yield connection
        finally:
            call("pg_ctl", "stop", "-w", "-D", data, "-m", "immediate")
