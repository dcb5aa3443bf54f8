"""The product's own layout, in English or Finnish."""

from rhsreport.case.tables.headings import spelt
from rhsreport.case.tables.layouts.base import Layout


class Plain(Layout):
    spellings = spelt(
        member="id, member id, member no, bar, sauva, sauvan tunnus, sauva nro, tunnus, osa",
        combination="load combination, comb, yhdistelmä, kuormitusyhdistelmä, kuormayhdistelmä",
        situation="design situation, tilanne, mitoitustilanne",
        x="location, position, station, sijainti, paikka, kohta, asema",
        N="N Ed, axial force, normal force, normaalivoima, normaalivoima N",
        Vy="Vy Ed, shear y, leikkausvoima y, leikkausvoima Vy",
        Vz="Vz Ed, shear z, leikkausvoima z, leikkausvoima Vz",
        T="T Ed, Mx, Mt, torsion, torque, vääntö, vääntömomentti, vääntömomentti T",
        My="My Ed, moment y, momentti y, momentti My, taivutusmomentti y, taivutusmomentti My",
        Mz="Mz Ed, moment z, momentti z, momentti Mz, taivutusmomentti z, taivutusmomentti Mz",
    )
    required = ("member", "combination")
    example = "member,combination,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]"
