"""The kind `member`: a uniform hollow section under any number of combinations."""

from rhsreport.kinds.base import Kind
from rhsreport.kinds.member.model import Member
from rhsreport.kinds.member.run import run
from rhsreport.kinds.member.screening import screen_members
from rhsreport.kinds.member.verdict import quick_verdict
from rhsreport.text import words

KIND = Kind(Member, run, words("members", "text.conventions"), screen_members, quick_verdict)
