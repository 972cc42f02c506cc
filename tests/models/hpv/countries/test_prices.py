import pytest

from stagesim_gui.models.hpv.countries.draft import Draft
from stagesim_gui.models.hpv.countries.figures import all_countries, rows_of
from stagesim_gui.models.hpv.countries.prices import HPV_OVER_INFANT_DELIVERY, add_prices
from stagesim_gui.models.hpv.countries.prices_dollars import Dollars, inflation_since


def rows_for(code):
    """Every row of the country's prices, by its key."""
    add_prices(all_countries()[code], draft := Draft())
    tables = ("prices", "vaccine_prices", "purchasing", "value_for_money", "donor_shares")
    return {next(iter(row.values())): row for table in tables for row in draft.rows(table)}


def test_every_country_has_every_price_inside_its_range_and_with_a_source():
    for code in all_countries():
        ranged = [row for row in rows_for(code).values() if row.get("prior_low")]
        assert len(ranged) == 18, code
        for row in ranged:
            value = float(row.get("price") or row["value"])
            assert 0 < float(row["prior_low"]) < value < float(row["prior_high"]), (code, row)
            assert row["source"], (code, row)


@pytest.mark.parametrize(
    ("code", "name", "value", "basis"),
    [
        ("UGA", "Gardasil 4", 4.5, "published"),
        ("UGA", "Gardasil 9", 23.38, "assumed"),
        ("GEO", "Cecolin", 4.5, "published"),
        ("VNM", "Cecolin", 2.9, "published"),
        ("BRA", "Cervarix", 8.5 / 0.7832, "regional"),
        ("NGA", "cost_hpv_test", 36 / 0.8401, "derived"),
        ("BEN", "cost_hpv_test", 14.8 / 0.7832, "regional"),
        ("UGA", "cancer_treatment_per_episode", 834 / 0.7973, "assumed"),
        ("KEN", "cost_effectiveness_threshold", 0.32 * 2133, "derived"),
    ],
)
def test_prices_are_the_sources_in_dollars_of_2024(code, name, value, basis):
    row = rows_for(code)[name]
    assert float(row.get("price") or row["value"]) == pytest.approx(value, rel=0.001)
    assert row["basis"] == basis


def test_a_figure_of_the_income_group_is_never_shown_as_the_country_s():
    for code in ("PRK", "PSE", "SOM"):
        assert rows_for(code)["cost_effectiveness_threshold"]["basis"] == "regional"


def test_gavi_leaves_the_poorest_twenty_cents_a_dose_and_pays_for_no_other_product_or_country():
    shares = rows_for("UGA")["2025"]
    for product, price in (("gardasil_4", 4.5), ("cecolin", 2.9)):
        assert (1 - float(shares[product])) * price == pytest.approx(0.2, abs=0.003)
    assert float(shares["gardasil_9"]) == 0
    assert not any(key.isdigit() for code in ("IND", "BRA") for key in rows_for(code))


def test_the_factor_on_infants_delivery_is_the_median_of_the_studies():
    ratios = sorted(
        Dollars.of(study).value
        / (
            rows_of("economy", study["country"])[0].number("infant_delivery")
            * inflation_since(2018)
        )
        for study in rows_of("cost_studies", "vaccine_delivery_per_dose")
    )
    assert round((ratios[1] + ratios[2]) / 2, 1) == HPV_OVER_INFANT_DELIVERY
