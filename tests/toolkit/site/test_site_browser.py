"""The whole site in headless Chromium, from a folder and from a server on the loopback."""

import shlex
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from importlib import import_module

import pytest
from output_tools import program
from site_support import Page, faults, printed, text_of, value_of
from support import environment, heatk_command

from heatk import Expression
from heatk.toolkit import equal, parse
from heatk.toolkit._output.formats import FORMATS
from heatk.toolkit._site import entries
from heatk.toolkit._site.subjects import choices, subjects

pytestmark = pytest.mark.external
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
LAPTOP, PHONE = {"width": 1366, "height": 800}, {"width": 360, "height": 740}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """It is written once, though several workers may ask for it."""
    program("chromium")
    base = tmp_path_factory.getbasetemp()
    out = (base.parent if base.name.startswith("popen-") else base) / "whole-site"
    with open(out.with_suffix(".lock"), "w") as lock:
        fcntl = import_module("fcntl")
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (out / "index.html").exists():
            done = heatk_command("site", "--out", out, env=environment(PYTHONHASHSEED=1))
            assert done.stdout == f"{out / 'index.html'}\n", done.stderr
    return out


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(params=["folder", "host"])
def address(request, site):
    if request.param == "folder":
        yield site.as_uri()
        return
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=site.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    path = program("chromium")
    with import_module("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture
def tab(browser):
    """Opens a tab, whose console must stay empty and whose requests must succeed."""
    errors, contexts = [], []

    def opened(viewport=LAPTOP, **options):
        contexts.append(browser.new_context(viewport=viewport, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(20_000)
        page.on("console", lambda message: errors.append(message.text))
        page.on("pageerror", errors.append)
        page.on("response", lambda response: response.status < 400 or errors.append(response.url))
        return page

    yield opened
    for context in contexts:
        context.close()
    assert errors == []


def copied(page, button):
    """What a button puts on the clipboard, pasted into a text area."""
    page.get_by_role("button", name=button).click()
    page.locator("#copied", has_text="Copied").wait_for()
    page.evaluate("document.body.append(document.createElement('textarea'))")
    page.locator("textarea").last.press("Control+V")
    return page.locator("textarea").last.input_value()


def downloaded(page, name, folder):
    with page.expect_download() as event:
        page.locator("#files").get_by_role("link", name=name).click()
    event.value.save_as(path := folder / event.value.suggested_filename)
    return text_of(path)


def pick(page, convention):
    page.locator("#picker summary").click()
    page.locator("#picker").get_by_role("link", name=convention, exact=True).click()
    page.wait_for_url(f"**/{convention}/**")


def test_pick_filter_copy_and_download(address, tab, capsys, tmp_path):
    page, show = tab(), ["show", 2, 1, "--convention", "vassilevich"]
    page.goto(f"{address}/index.html")
    page.get_by_role("link", name="a2_d1, 24 terms").click()
    pick(page, "vassilevich")
    assert page.url == f"{address}/vassilevich/a2_d1.html"
    assert copied(page, "Copy LaTeX") + "\n" == printed(capsys, *show, "--format", "latex")
    whole = Expression.from_json(printed(capsys, *show, "--format", "json"))
    assert value_of(copied(page, "Copy Python")) == whole

    page.get_by_label("curvature").check()
    flat = parse(printed(capsys, *show, "--assume", "flat"), convention="vassilevich")
    latex = copied(page, "Copy LaTeX")
    assert equal(parse(latex, convention="vassilevich"), flat)
    assert page.locator("#formula span:visible").count() == len(flat.terms)
    assert value_of(copied(page, "Copy Python")).latex() == latex
    for name in FORMATS:
        assert downloaded(page, name, tmp_path) == printed(capsys, *show, "--format", name)

    # The filter is in the address, and outlasts a change of convention.
    page.locator("#hide-f").check()
    pick(page, "dewitt")
    assert page.url == f"{address}/dewitt/a2_d1.html?hide=fr"
    wanted = ["--convention", "dewitt", "--select", "F^0, curvature^0", "--format", "latex"]
    assert copied(page, "Copy LaTeX") + "\n" == printed(capsys, "show", 2, 1, *wanted)
    page.locator("#hide-q").check()
    assert copied(page, "Copy LaTeX") == "0"


def test_copying_where_there_is_no_clipboard_api(site, tab, capsys):
    page = tab()
    page.add_init_script("delete Navigator.prototype.clipboard")
    page.goto(f"{site.as_uri()}/dewitt_xi/a3_integrated.html")
    show = shlex.split("show 3 --integrated --convention dewitt --xi xi --format latex")
    assert copied(page, "Copy LaTeX") + "\n" == printed(capsys, *show)


def test_with_scripts_off(address, tab, capsys, tmp_path):
    page = tab(PHONE, java_script_enabled=False)
    page.goto(f"{address}/index.html")
    pick(page, "barvinsky-vilkovisky")
    page.get_by_role("link", name="a1, 1 term").click()
    assert "".join(page.locator("#formula span").inner_text().split()) in ("+P", "+𝑃")
    assert page.get_by_role("button").count() == 0
    if address.startswith("file:"):
        page.locator("#files").get_by_role("link", name="text").click()
        page.wait_for_url("**/a1.txt")
        assert page.locator("body").inner_text().strip() == "P"
    else:
        assert downloaded(page, "text", tmp_path) == "P\n"
    page.goto(f"{address}/dewitt/a2.html")
    page.get_by_label("curvature").check()
    assert page.locator("#formula span:visible").count() == 3
    page.goto(f"{address}/dewitt/a5.html")
    assert "first 40 of its 3,727 terms" in page.locator(".notice").inner_text()
    show = shlex.split("show 5 --convention dewitt --format json")
    assert downloaded(page, "json", tmp_path) == printed(capsys, *show)


def test_by_keyboard(site, tab):
    page = tab()
    page.goto(f"{site.as_uri()}/avramidi/a2.html")

    def reach(selector, key):
        for _ in range(60):
            page.keyboard.press("Tab")
            assert page.evaluate("getComputedStyle(document.activeElement).outlineStyle") == "solid"
            if page.evaluate("s => document.activeElement.matches(s)", selector):
                return page.keyboard.press(key)
        pytest.fail(f"Tab does not reach {selector}")

    reach("#picker summary", "Enter")
    reach("[href*='/dewitt/']", "Enter")
    page.wait_for_url("**/dewitt/a2.html")
    reach("#hide-r", "Space")
    assert page.locator("#shown").inner_text() == "3 of 8 shown"
    reach("[data-copy=latex]", "Enter")
    page.locator("#copied", has_text="Copied").wait_for()
    with page.expect_download():
        reach("#files a", "Enter")


@pytest.mark.parametrize("viewport", [LAPTOP, PHONE], ids=["laptop", "phone"])
def test_nothing_runs_off_the_page(viewport, site, tab):
    page = tab(viewport)
    longest = sorted(site.glob("birrell-davies/*.html"), key=lambda path: path.stat().st_size)[-3:]
    widest = ["a0_d10_sym", "a1_d8_sym", "a6", "a3_graviton", "fourth_order_b3_integrated"]
    others = [site / "dewitt" / f"{name}.html" for name in ["index", *widest]]
    for path in [*longest, *others, site / "dewitt_xi/a4.html", *site.glob("manual/*.html")]:
        page.goto(path.as_uri())
        wide = "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.textContent)"
        assert page.locator("html, .sum, aside").evaluate_all(wide) == [], path


def test_links_and_budgets(site):
    assert faults(site) == []
    assert sum(path.stat().st_size for path in site.rglob("*")) < 100_000_000
    assert max(path.stat().st_size for path in site.rglob("*.html")) < 1_000_000


def test_each_page_holds_what_its_command_and_its_call_give(site, capsys):
    """And its files have the same bytes when another process, with other hashes, makes them."""
    offered = choices(None)
    for place, subject in enumerate(subjects(None)):
        if subject.entry.weight > 6 or (subject.entry.operator and subject.entry.weight > 4):
            continue
        own = [choice for choice in offered if subject.exists_in(choice)]
        path = site / own[place % len(own)].folder / f"{subject.name}.html"
        code = Page(path).code
        (stored,) = path.parent.glob(f"{subject.name}.json*")
        assert value_of(code["python"]).to_json() == text_of(stored), path
        if "latex" in code:
            assert printed(capsys, *shlex.split(code["command"])[1:]) == code["latex"] + "\n", path
        if subject.entry.weight == 4 and subject.entry.derivatives in (0, 2):
            files, _ = entries.pages(subject, offered)
            assert [name for name in files if files[name] != (site / name).read_bytes()] == []
