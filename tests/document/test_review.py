"""The review tools of the HTML page, in a real browser with no network."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

import rhsreport
from tests.document.large import project
from tests.support import ROOT, record_of

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
DEMO, MIXED = "demo.yaml", "members/circular.yaml"


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        assert not os.environ.get("CI"), "CI must have Chromium"
        pytest.skip("no Chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def visit(browser, tmp_path):
    contexts, trouble = [], []

    def visit(case, lang="fi-en", scripts=True):
        path = tmp_path / f"{lang}.html"
        path.write_bytes(rhsreport.render(record_of(ROOT / "cases" / case), "html", lang=lang))
        contexts.append(browser.new_context(offline=True, java_script_enabled=scripts))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("console", lambda message: trouble.append(message.text))
        page.on(
            "request",
            lambda request: request.url.startswith(("file:", "data:")) or trouble.append(request.url),
        )
        page.goto(path.as_uri())
        return page

    yield visit
    for context in contexts:
        context.close()
    assert trouble == []


def step(symbol):
    return next(step for step in record_of(ROOT / "cases" / DEMO).items[0].steps if step.symbol == symbol)


def visible(page, selector):
    return page.eval_on_selector_all(
        selector, "nodes => nodes.filter(n => n.checkVisibility()).map(n => n.id)"
    )


def test_every_symbol_links_to_the_step_that_defined_it(visit):
    page = visit(DEMO)
    links = page.eval_on_selector_all(".math a", "links => links.map(a => [a.closest('[id]').id, a.hash])")
    found = {(line, target) for line, target in links}
    items = enumerate(record_of(ROOT / "cases" / DEMO).items, 1)
    uses = {
        (f"item-{n}-{e.id}", f"#item-{n}-{id}")
        for n, item in items
        for e in item.steps + item.decisions
        for id in e.uses.values()
    }
    assert found == uses


@pytest.mark.parametrize("action", ["hover", "focus"])
def test_a_symbol_shows_its_meaning_and_value(visit, action):
    page = visit(DEMO)
    link = page.locator(f"#item-1-{step('N_b_y_Rd').id} a[href='#item-1-{step('chi_y').id}']")
    getattr(link, action)()
    assert (
        " ".join(page.inner_text("#tip").split())
        == "Nurjahduksen pienennystekijä · Reduction factor for buckling χy = 0,7448"
    )
    page.keyboard.press("Escape")
    assert page.is_hidden("#tip")
    link.press("Enter")
    assert page.url.endswith(f"#item-1-{step('chi_y').id}")


def test_the_chain_of_one_check_by_keyboard(visit):
    page, lines = visit(DEMO), "#item-1 .step, #item-1 .values tr"
    everything = visible(page, lines)
    page.locator("#item-1 .checks tr", has_text="Buckling about y").locator("button").press("Enter")
    shown = set(visible(page, lines))
    symbols = {s.symbol for s in record_of(ROOT / "cases" / DEMO).items[0].steps if f"item-1-{s.id}" in shown}
    assert {"util_buckling_y", "chi_y", "A_eff", "class_N", "I_y", "f_y", "N_Ed"} <= symbols
    assert not {"W_eff_y", "I_t", "k_yy", "V_pl_z_Rd", "util_compression"} & symbols
    headings = " ".join(" ".join(page.locator("#item-1 h4:visible").all_inner_texts()).split())
    assert ("Flexural buckling about y" in headings, "bending about y" in headings) == (True, False)
    page.locator("#show-all").press("Space")
    assert visible(page, lines) == everything


def test_only_items_that_do_not_pass_by_keyboard(visit):
    page = visit(MIXED)
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    assert (visible(page, ".item"), len(visible(page, ".summary tr[data-status]"))) == (
        ["item-3", "item-4"],
        2,
    )
    page.emulate_media(media="print")
    assert (len(visible(page, ".item")), visible(page, "#review")) == (4, [])


def test_a_group_stays_for_its_members_that_do_not_pass(visit, tmp_path):
    forces = {"D1": 100, "D2": 700, "D3": 600, "T1": 100}
    items = [f"{{id: {id}, group: {id[0]}, forces: [{{name: ULS1, N: {N} kN}}]}}" for id, N in forces.items()]
    shared = "{kind: member, section: CHS 100x5, grade: S355J2H, report: together}"
    project(tmp_path, items, f"groups: {{D: {shared}, T: {shared}}}\n")
    page = visit(tmp_path / "hall.yaml")
    page.check("#only-open")
    assert visible(page, ".item") == ["item-2"]
    assert page.locator(".members td:first-child:visible").all_inner_texts() == ["D2", "D3"]
    assert page.locator(".summary td:first-child a:visible").all_inner_texts() == ["D", "D2", "D3"]


@pytest.mark.parametrize("case", [DEMO, MIXED, "ce-component.yaml"])
def test_a_switched_page_reads_like_one_built_in_that_language(visit, case):
    def text(page):
        return "".join("".join(page.locator("header, nav, section").all_inner_texts()).split())

    page = visit(case)
    both = text(page)
    for lang in ("en", "fi"):
        page.select_option("#language", lang)
        assert text(page) == text(visit(case, lang))
    page.select_option("#language", "fi-en")
    assert text(page) == both


def test_with_scripts_off_it_is_all_there_and_no_dead_control_is(visit):
    page = visit(DEMO, scripts=False)
    assert page.locator("#review:visible, button:visible").count() == 0
    assert page.locator(".step:visible").count() == page.locator(".step").count() > 100
    link = page.locator(f"a[href='#item-1-{step('chi_y').id}']").last
    assert link.get_attribute("title").endswith("Reduction factor for buckling: 0,7448")
