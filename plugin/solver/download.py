"""Reading a package index (PEP 503) through QGIS's own network settings: its proxy, passwords and certificates."""

from __future__ import annotations

import hashlib
import os
import re
from html import unescape

from qgis.core import QgsFeedback, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...engine._core.errors import GradelineError
from ...engine._core.text import tr
from .waiting import wait_for

MAX_BYTES = 100_000_000  # the largest wheel that we want has about 3 MB


class _NotFound(GradelineError):
    """The server answered, and has no such file."""


def listed_files(index: str, project: str, feedback: QgsFeedback) -> list[QUrl]:
    """`index` is an address, or a folder laid out as an index."""
    base = QUrl.fromLocalFile(index) if os.path.isabs(index) else QUrl(index)
    if base.scheme() not in ("http", "https", "file"):
        raise GradelineError(tr("The package index must be a folder, or an address that begins with https://."))
    base.setPath(f"{base.path().rstrip('/')}/{project}/{'index.html' if base.isLocalFile() else ''}")
    try:
        page, base = _get(base, feedback, show_progress=False)
    except _NotFound:
        return []
    links = re.findall(r"""(?i)<a\s[^>]*?href\s*=\s*["']([^"']+)""", page.decode("utf-8", "replace"))
    return [base.resolved(QUrl(unescape(link))) for link in links]


def download(url: QUrl, feedback: QgsFeedback) -> bytes:
    """Checked against the hash that the index gives in the address's fragment."""
    data, _ = _get(url, feedback, show_progress=True)
    method, _, expected = url.fragment().partition("=")
    if method in hashlib.algorithms_guaranteed and hashlib.new(method, data).hexdigest() != expected.lower():
        raise GradelineError(
            tr(
                "{file} was damaged or changed on its way here. Try again, or use “Install from file”.",
                file=url.fileName(),
            )
        )
    return data


def _get(url: QUrl, feedback: QgsFeedback, show_progress: bool) -> tuple[bytes, QUrl]:
    """The contents, and the address after any redirection."""
    request = QNetworkRequest(url)
    request.setRawHeader(b"Accept", b"text/html, */*;q=0.1")
    attributes = QNetworkRequest.Attribute
    request.setAttribute(attributes.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy)
    request.setAttribute(attributes.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
    request.setAttribute(attributes.CacheSaveControlAttribute, False)
    reply = QgsNetworkAccessManager.instance().get(request)

    def report(received: int, total: int) -> None:
        if received > MAX_BYTES:
            reply.abort()
        elif show_progress and total > 0:
            feedback.setProgress(100 * received / total)

    reply.downloadProgress.connect(report)
    try:
        if not reply.isFinished():
            wait_for(feedback, reply.finished)
        if reply.error() != QNetworkReply.NetworkError.NoError:
            raise _failure(url, reply)
        return bytes(reply.readAll()), reply.url()
    finally:
        reply.downloadProgress.disconnect(report)
        reply.abort()
        reply.deleteLater()


def _failure(url: QUrl, reply: QNetworkReply) -> GradelineError:
    kind = _NotFound if reply.error() == QNetworkReply.NetworkError.ContentNotFoundError else GradelineError
    return kind(
        tr(
            "Cannot download from {server} ({reason}). If your office uses a proxy, set it under Settings ▸ Options ▸ "
            "Network. With no connection, use “Install from file”.",
            server=url.host() or url.toLocalFile(),
            reason=re.sub(r"//[^/\s]*@", "//", reply.errorString()),  # an index's address may hold a password
        )
    )
