"""The criteria for one concentrated load or reaction."""

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.details import ConcentratedLoad
from rhsreport.kinds.member.rectangular import Rectangular
from rhsreport.rules.members import concentrated_load as rules
from rhsreport.trace import OTHER, Axis, NotVerified, Ratio, Sheet, Value, minimum, once
from rhsreport.trace.criteria import Criterion
from rhsreport.units import kN, kNm, mm

PART = "members.concentrated_load"


class PointLoaded:
    def __init__(self, sheet: Sheet, capacity: Capacity, load: ConcentratedLoad) -> None:
        self.axis = OTHER[load.direction]
        self.sheet = sheet.within(load.combination, load.name).part(PART).about(self.axis)
        self.capacity = capacity
        self.load = load
        self.forces = [c for c in capacity.member.forces if load.combination in (None, c.name)]
        self.F_Ed = None if load.F is None else self.sheet.given("F_Ed", abs(load.F), kN)
        if load.reaction:
            self.sheet.remark("is_reaction", rules.BEARING)

    @once
    def M_Ed(self) -> Value | None:
        """Left unsaid, it is the largest in the member, of the load's own combination or else of any."""
        if self.load.M is not None:
            return self.sheet.given("M_F_Ed", abs(self.load.M), kNm) if self.load.M else None
        largest = max((abs(combination.moment(self.axis)) for combination in self.forces), default=0.0)
        M_Ed = self.sheet.default("M_F_Ed", largest, kNm)
        return M_Ed if largest else None

    def M_Rd(self) -> Value:
        assert isinstance(self.capacity, Rectangular)
        # Holes bring in gamma_M2. Of the situations that the load may act in, the worse counts.
        annex, situations = (
            self.capacity.steel.annex,
            {c.situation == "accidental" for c in self.forces} or {False},
        )
        accidental = max(
            sorted(situations), key=lambda acc: annex.value("gamma_M2_acc" if acc else "gamma_M2")
        )
        return self.capacity.M_Rd(self.axis, max(self.capacity.bending_class(self.axis), 3), accidental)

    @once
    def F_Rd(self) -> Value:
        if not isinstance(self.capacity, Rectangular):
            raise NotVerified("no_rule_for_load_on_chs", rules.BEARING)
        sheet, steel = self.sheet, self.capacity.steel
        s_0, close_loads = self._bearing()
        plates = self.load.bearing.plates
        s_s = s_0 if plates is None else s_0 + 2 * sheet.given("t_p", plates, mm)
        web, longest = self._web()
        if close_loads is None:
            F_1w = rules.one_web(
                sheet, web, sheet.let("s_s", minimum(s_s, *longest), mm, rules.BEARING), steel
            )
        else:
            # Each load alone, on its own share of the length, and then their sum.
            count, spread = close_loads
            s_s = sheet.let("s_s", minimum(s_s, spread / (count - 1), *longest), mm, rules.BEARING)
            alone = sheet.let("F_1w_sum_Rd", count * rules.one_web(sheet, web, s_s, steel), kN, rules.BEARING)
            s_tot = sheet.let("s_s_tot", minimum(spread, *longest), mm, rules.BEARING)
            F_1w = minimum(alone, rules.one_web(sheet, web, s_tot, steel, together=True))
        if self.load.states("webs"):
            webs = sheet.given("n_w", self.load.webs)
        else:
            webs = sheet.default("n_w", self.load.webs)
        return sheet.let("F_Rd", webs * F_1w, kN, f"{rules.BEARING} (2.156)")

    def _bearing(self) -> tuple[Value, tuple[Value, Value] | None]:
        """The stiff bearing of one load, and the number and spread of close loads if there are several."""
        sheet, bearing, given = self.sheet, self.load.bearing, self.sheet.given
        if bearing.section is not None:
            t = given("t_F", bearing.section.t, mm)
            r_i = sheet.lookup("r_i_F", bearing.section.radii[1], mm, rules.BEARING)
            s_0 = rules.bearing_of_tube_wall(sheet, t, r_i)
            if bearing.walls == 2:
                spread = sheet.let("l_F", given("b_F", bearing.section.b, mm) - s_0, mm, rules.BEARING)
                return s_0, (given("n_F", 2), spread)
        elif bearing.tw is not None and bearing.tf is not None:
            t_w, t_f = given("t_w", bearing.tw, mm), given("t_f", bearing.tf, mm)
            if bearing.a is not None:
                s_0 = rules.bearing_of_welded_section(sheet, t_w, t_f, given("a_w", bearing.a, mm))
            else:
                s_0 = rules.bearing_of_rolled_section(sheet, t_w, t_f, given("r_F", bearing.r or 0.0, mm))
        else:
            s_0 = given("s_0", bearing.length or 0.0, mm)
        close = self.load.close_loads
        return s_0, None if close is None else (given("n_F", close.count), given("l_F", close.spread, mm))

    def _web(self) -> tuple[rules.Web, list[Value]]:
        """The web, and the lengths that the bearing may not exceed."""
        sheet, tube, opposing, end = (
            self.sheet,
            self.capacity.tube,
            self.load.opposing,
            self.load.end_distance,
        )
        if end is None:
            c: Value | None = sheet.default("c_F", 0.0, mm)
        else:
            c = None if isinstance(end, str) else sheet.given("c_F", end, mm)
        if opposing is None:
            sheet.assume("no_opposing_load", rules.CRIPPLING)
        e = None if opposing is None else sheet.given("e_F", opposing.distance, mm)
        web = rules.loaded_web(sheet, tube.depth[self.axis], tube.t, tube.r_i, self.capacity.steel.f_y, c, e)
        if not web.opposed or opposing is None:
            return web, [web.h_w]
        if opposing.bearing is None:
            sheet.assume("same_opposing_bearing", rules.CRIPPLING)
            return web, [web.h_w]
        return web, [web.h_w, sheet.given("s_2", opposing.bearing, mm)]


def load_alone(load: PointLoaded, _: Axis) -> Ratio:
    F_Rd = load.F_Rd()
    if load.F_Ed is None:
        raise NotVerified("no_load_given", rules.BEARING)
    return Ratio(load.F_Ed / F_Rd, "EN 1993-1-3 6.1.11 (6.28b)")


def moment_alone(load: PointLoaded, _: Axis) -> Ratio | None:
    if not isinstance(load.capacity, Rectangular) or (load.F_Ed is None and load.load.M is None):
        return None
    return None if (M_Ed := load.M_Ed()) is None else Ratio(M_Ed / load.M_Rd(), "EN 1993-1-3 6.1.11 (6.28a)")


def load_and_moment(load: PointLoaded, _: Axis) -> Ratio | None:
    if not isinstance(load.capacity, Rectangular) or load.F_Ed is None or (M_Ed := load.M_Ed()) is None:
        return None
    return rules.with_bending(M_Ed, load.M_Rd(), load.F_Ed, load.F_Rd())


CONCENTRATED = [
    Criterion("concentrated_load", PART, load_alone),
    Criterion("concentrated_load_moment", PART, moment_alone),
    Criterion("concentrated_load_bending", PART, load_and_moment),
]
