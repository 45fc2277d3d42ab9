"""A table in PostGIS is drafted under another name, and takes the place of the old one in a single transaction."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry

from ...engine._core.text import tr
from .spatial_index import quoted
from .write_errors import unwritable

POSTGRES = "postgres"


@contextmanager
def drafted_table(source: str, count: int) -> Iterator[str]:
    """Give the destination of the draft. Unless the block leaves `count` rows in it, the old table stays.

    They are counted because QGIS sends the last rows only on closing, and tells nobody if the server refuses them.
    """
    uri = QgsDataSourceUri(source)
    table, draft = uri.table(), f"gradeline_draft_{uuid.uuid4().hex[:8]}"
    try:
        server = QgsProviderRegistry.instance().providerMetadata(POSTGRES).createConnection(source, {})
        schema = quoted(uri.schema() or server.executeSql("SELECT coalesce(current_schema(), 'public')")[0][0])
        uri.setDataSource(uri.schema(), draft, uri.geometryColumn(), "", uri.keyColumn())
        try:
            yield f"{POSTGRES}://{uri.uri(False)}"
            if int(server.executeSql(f"SELECT count(*) FROM {schema}.{draft}")[0][0]) < count:  # nosec B608
                raise unwritable(source, tr("it does not read back whole"))
            # PostgreSQL runs the statements of one message as one transaction.
            server.executeSql(
                f"DROP TABLE IF EXISTS {schema}.{quoted(table)}; ALTER TABLE {schema}.{draft} RENAME TO {quoted(table)}"
            )
        except BaseException:
            with suppress(QgsProviderConnectionException):
                server.executeSql(f"DROP TABLE IF EXISTS {schema}.{draft}")
            raise
    except QgsProviderConnectionException as error:
        raise unwritable(source, str(error)) from None
