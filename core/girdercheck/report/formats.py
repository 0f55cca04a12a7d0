"""Choose a format and write a report in it."""

from girdercheck.errors import InputError, refusal, suggest
from girdercheck.framework.extension import ReportFormat
from girdercheck.framework.registry import PluginFiles, discover
from girdercheck.results.model import Report


def choose(name: str, plugins: PluginFiles = ()) -> type[ReportFormat]:
    """The format of this name."""
    formats = discover(plugins).formats
    if name.lower() not in formats:
        raise refusal("", "--format", f"'{name}' is not a format", suggest(name, formats))
    return formats[name.lower()]


def render(report: Report, format: str = "text", plugins: PluginFiles = ()) -> str | bytes:
    """A report as text, json, html, pdf, markdown, csv or junit, or in a plugin's format."""
    writer = choose(format, plugins)
    try:
        content = writer().render(report)
        if not isinstance(content, str | bytes):
            raise TypeError("its render method must return text or bytes")
        return content
    except InputError:
        raise
    except Exception as error:
        cause = f"could not be written: {type(error).__name__}: {error}"
        raise refusal("", f"format {writer.id}", cause, "Try another format.") from error
