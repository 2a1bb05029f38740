"""Files of states, as people save them."""

import select
import subprocess

import pytest
from conftest import FLUIDTAB, rows

EVAL = ("eval", "--fluid", "Argon", "--get", "T,p")
STATES = [("300.5", "101325", "ok"), ("310", "8000000", "ok")]
FAILED = ("nan", "nan", "invalid_input")


def read(fluidtab, content, *words, status=0):
    result = fluidtab(*EVAL, "--input", fluidtab.write("in.csv", content), *words, status=status)
    assert result.stdout.startswith("T,p,status\n")
    return [tuple(row.values()) for row in rows(result)], result.stderr


CELSIUS = "Temperature [°C],pressure (bar)\r\n27.35,1.01325\r\n36.85,80\r\n"
SAME = {
    "plain": "T,p\n300.5,101325\n310,8e6",
    "other order": "p,T\n101325,300.5\n8e6,310\n",
    "byte-order mark": CELSIUS.encode("utf-8-sig"),
    "UTF-16": CELSIUS.encode("utf-16"),
    "UTF-16 big-endian": CELSIUS.encode("utf-16-be"),
    "Latin-1": CELSIUS.encode("latin-1"),
    "old Mac line ends": "T,p\r300.5,101325\r310,8e6\r",
    "decimal commas": "sep=;\nT;p [kPa]\n300,5;101,325\n310;8000\n",
    "semicolons and points": "T;p [kPa]\n300.5;101.325\n310;8000\n",
    "tabs and decimal commas": "p [kPa]\tT\n101,325\t300,5\n8000\t310\n",
    "quoted decimal commas": 'T,p\n"300,5",101325\n310,"8,0E+06"\n',
    "thousands": 'T,p\n300.5,"101,325"\n310,"8,000,000"\n',
    "German thousands": "T;p\n300,5;101.325,0\n310;8.000.000\n",
    "spaced thousands": "T;p\n300,5;101\u202f325\n310;8'000'000\n",
    "quotes and spaces": '"T" , "p"\n "300.5" , 101325 \n310\u00a0,"8e6"\n',
    "titles and blanks": "Run 7\nTemperature and pressure\nby me\n\nT,p\n\n300.5,101325\n,\n310,8e6\n\n",
    "comments": "# T, p, h of run 7\nT,p [bar]\n# T and p rise\n300.5,1.01325\n#305,1\n310,80\n",
    "extras": 'id,t,x,T,T_w,p,u,n,\n#1,0,0,300.5,1,101325,2,"a, ""b""\nc",\n#2,1,1,310,1,8e6,2,5" pipe\n',
    "time in seconds": "t [s],Temperature,P\n0,300.5,101325\n1,310,8e6\n",
    "wide brackets": "T（℃）,p（bar）\n27.35,1.01325\n36.85,80\n",
    "letter case": "t,PRESSURE [BAR]\n300.5,1.01325\n310,80\n",
    "units without brackets": "T_degC,p / MPa\n27.35,0.101325\n36.85,8\n",
    "a row of units": "T,p\n°C,[bar]\n27.35,1.01325\n36.85,80\n",
    "units in cells": "T,p [bar]\n27.35 degC,1 atm\n310K,80\n",
    "Fortran": "#  T [K]     p [Pa]\n  0.3005D+03   1.01325d5\n  +3.1D2   8000000.\n",
    "two files joined": "T,p\n300.5,101325\n\ufeffp [bar],T\n80,310\n",
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_the_same_states(fluidtab, content):
    assert read(fluidtab, content) == (STATES, "")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("300,abc", "'abc' is not a number"),
        ("300,", "missing"),
        ("300", "missing"),
        ("300,5,1e5", "3 fields"),
        ('"300,1e5', "quote is not closed"),
        ("#N/A,1e5", "'#N/A' is not a number"),
        ("300,8 mPa", "Write MPa"),
        ("300,8 K", "not a unit"),
        ("300,nan", "finite"),
        ("inf,1e5", "finite"),
        ("300,1e999", "not a number"),
        ("300,1 2", "not a number"),
        ("Source: temperature and pressure logs", "not a number"),
    ],
)
def test_a_bad_row_fails_alone(fluidtab, row, cause):
    found, messages = read(fluidtab, f'T,p\n300.5,101325\n{row}\n"310",8e6\n', status=1)
    assert found == [STATES[0], FAILED, STATES[1]]
    assert messages.startswith("fluidtab: in.csv:3: ")
    assert cause in messages


@pytest.mark.parametrize(
    "content",
    ["T;p\n300;101.325\n310,0;8e6\n", 'T,p\n300,"101,325"\n310,8e6\n', "T\tp\n300\t101,325\n310\t8e6\n"],
)
def test_a_mark_that_may_be_of_thousands_is_not_guessed(fluidtab, content):
    found, messages = read(fluidtab, content, status=1)
    assert found == [FAILED, STATES[1]]
    assert "decimals or thousands" in messages


def test_a_point_between_semicolons_is_read_with_a_note(fluidtab):
    found, messages = read(fluidtab, "T;p\n300;101.325\n")
    assert found == [("300", "101.325", "ok")]
    assert "as a decimal point" in messages


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("300,1e5\n", "no line names two"),
        ("T,viscosity\n300,1e-5\n", "no line names two"),
        ("T,h\n300,1e5\n", "in.csv:1: T and h are not a pair"),
        ("T,p,h\n300,1e5,0\n", "--inputs"),
        ("T,p,p\n300,1e5,1e6\n", "each give p"),
        (
            "Temperature and pressure\nT,p [mPa]\n300,8\n",
            "in.csv:2: column 'p [mPa]': the unit 'mPa' is ambiguous",
        ),
        ("T,p (psig)\n300,8\n", "gauge"),
        ("T [bar],p\n300,8\n", "not a unit"),
        ("T,p\nK,mPa\n300,8\n", "in.csv:2: column 'p': the unit 'mPa' is ambiguous"),
        ("T,p\n°C,barg\n30,8\n", "in.csv:2: column 'p': 'barg' is a gauge"),
        (b"PK\x03\x04\x14\x00\x00\x00", "not a text file"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused(fluidtab, content, cause):
    fluidtab.write("out.csv", "old")
    fluidtab.refuses(*EVAL, "--input", fluidtab.write("in.csv", content), "-o", "out.csv", saying=cause)


def test_inputs_picks_a_pair(fluidtab):
    assert read(fluidtab, "h,T,p\n0,300.5,101325\n0,310,8e6\n", "--inputs", "p-T")[0] == STATES


def test_a_symbol_with_other_uses_is_read_with_a_note(fluidtab):
    result = fluidtab(
        "eval", "--fluid", "Argon", "--input", "-", "--get", "quality", input="T,x [%]\n100,40\n"
    )
    assert result.stdout == "quality,status\n0.4,ok\n"
    assert "as quality" in result.stderr


def test_output_reads_back_as_input_exactly(fluidtab):
    first = fluidtab(
        *EVAL[:3], "--input", "-", "--get", "rho,T", input="T,p\n300.1,1e-3\n1234.5678,7e7\n"
    ).stdout
    assert fluidtab(*EVAL[:3], "--input", "-", "--get", "rho,T", input=first).stdout == first


def test_a_pipe_gets_each_answer_before_the_next_question():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen([FLUIDTAB, *EVAL, "--input", "-"], **pipes) as process:
        for question, answer in (
            (b"T,p\r\n300,1e5\r\n", b"300,100000,ok\n"),
            (b"310,1e5\r\n", b"310,100000,ok\n"),
        ):
            process.stdin.write(question)
            assert select.select([process.stdout], [], [], 60)[0]
            assert process.stdout.read(1000).endswith(answer)
    assert process.returncode == 0
