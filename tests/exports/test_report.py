import html.parser
import re

import numpy as np
import pytest
from conftest import ODD_NAME, states

TAGS = {
    "html",
    "head",
    "meta",
    "style",
    "title",
    "body",
    "h1",
    "h2",
    "p",
    "strong",
    "code",
    "pre",
    "div",
    "span",
    "table",
    "tr",
    "th",
    "td",
    "meter",
    "details",
    "summary",
    "figure",
    "figcaption",
    "svg",
    "g",
    "path",
    "circle",
    "text",
}


class Page(html.parser.HTMLParser):
    def __init__(self, fluidtab, table):
        super().__init__()
        fluidtab("report", table, "-o", "report.html")
        self.source = (fluidtab.folder / "report.html").read_text("utf-8")
        self.elements, self.texts = [], []
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.texts.append(data)

    def figures(self, section):
        part = self.source.split(f'id="{section}"')[1].split("</div>")[0]
        return dict(re.findall(r"<figcaption>(.*?)</figcaption>(.*?)</figure>", part, re.S))


def vertices(figure, style):
    path = re.search(f'class="{style}" d="(.*?)"', figure)[1]
    return np.array(re.findall(r"-?[\d.]+", path), dtype=float).reshape(-1, 2)


def test_the_page_stands_alone_and_names_stay_text(fluidtab, co2):
    page = Page(fluidtab, co2)
    assert {tag for tag, _ in page.elements} <= TAGS
    assert not {name for _, attributes in page.elements for name in attributes} & {"src", "href"}
    assert "url(" not in page.source
    assert page.texts.count(ODD_NAME) == 3
    assert not re.search(r"\b(nan|inf)\b", page.source)


def test_the_page_shows_meshes_errors_and_sources(fluidtab, co2):
    page = Page(fluidtab, co2)
    for section in ("diagrams", "close-up"):
        figures = page.figures(section)
        assert [caption.split(", with")[0] for caption in figures] == [
            "(T, p)",
            "(p, h)",
            "(T, s)",
            "(rho, e)",
        ]
        assert all(len(vertices(figure, "mesh")) > 10 for figure in figures.values())
    maps = page.figures("maps")
    assert {caption.split(":")[0] for caption in maps} >= {
        "T",
        "p",
        "rho",
        "e",
        "h",
        "s",
        "cp",
        "cv",
        "c",
        "viscosity",
        "conductivity",
    }
    assert not any("#e31a1c" in figure for figure in maps.values())
    worst = re.findall(r"^(\w+) +(\d\.\d\de-\d+) +(\S+)", fluidtab("info", co2).stdout, re.M)
    assert len(worst) > 10
    assert all("<td>{}</td><td>{}</td><td>{}</td>".format(*row) in page.source for row in worst)
    assert "doi:10.1063/1.555991" in page.source
    assert "reference state" in page.texts


def test_the_saturation_line_lies_where_the_axes_say(fluidtab, co2):
    figure = next(iter(Page(fluidtab, co2).figures("diagrams").values()))
    x, T = np.array(re.findall(r'<text x="([\d.]+)" y="379">([\d.]+)<', figure), dtype=float).T
    y, p = np.array(re.findall(r'x="-8" y="([\d.]+)">([\d.]+)<', figure), dtype=float).T
    line = vertices(figure, "saturation")
    drawn_T = np.polyval(np.polyfit(x, T, 1), line[:, 0])
    drawn_p = 1e6 * np.exp(np.polyval(np.polyfit(y - 4, np.log(p), 1), line[:, 1]))
    truth = states(
        fluidtab, ["eval", "--fluid", "CO2"], {"T": drawn_T.clip(0, 304.12), "quality": 0 * drawn_T}, ["p"]
    )
    assert drawn_p == pytest.approx(truth["p"], rel=3e-3)
    assert (drawn_T.min(), drawn_T.max()) == pytest.approx((260, 304.13), abs=0.1)


@pytest.mark.parametrize(
    "recipe",
    [
        "--fluid nitrogen --model ideal --T 250:400 --p 0.1MPa:1MPa",
        "--fluid R410A --T 250:300 --p 0.5MPa:2MPa --inputs p-h",
        "--fluid CO2 --T 217:260 --p 0.1MPa:20MPa --inputs p-quality",
    ],
    ids=["no dome", "mixture", "no mesh"],
)
def test_other_tables_have_a_page(fluidtab, recipe):
    fluidtab("build", *recipe.split(), "--tolerance", "1e-3", "-o", "table.h5")
    page = Page(fluidtab, "table.h5")
    assert len(page.figures("diagrams")) >= 3
    assert "close-up" not in page.source
    assert not re.search(r"\b(nan|inf)\b", page.source)


def test_the_table_is_not_overwritten(fluidtab, heat_pump):
    fluidtab.write("table.h5", heat_pump.read_bytes())
    fluidtab.refuses("report", "table.h5", "-o", "table.h5", saying="table.h5")
    fluidtab.refuses("export", "table.h5", "--format", "c", "-o", "table.h5", saying="table.h5")
