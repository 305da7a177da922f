"""Makes the grids in this folder with GDAL: python3 make.py. It needs gdal-bin and python3-gdal.

Every grid holds the plane that tests/terrain/hill.ts gives in closed form, at the middles of its own cells.
"""
import os
import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
os.chdir(os.path.dirname(os.path.abspath(__file__)))

EAST, NORTH = 500_000, 5_500_000
COLUMNS, ROWS, CELL = 20, 18, 4
US_FOOT = 1200 / 3937


def system(definition):
    made = osr.SpatialReference()
    made.SetFromUserInput(definition)
    made.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return made


SITE = system("EPSG:32632")


def grid(name, crs="EPSG:32632", cell=CELL, options="", kind=gdal.GDT_Float32, turn=0, named=True, **band):
    """`band` may have scale, offset, metres (in one unit of height), unit, point, nodata and hole."""
    own = system(crs)
    x, y, _ = osr.CoordinateTransformation(SITE, own).TransformPoint(EAST, NORTH)
    a, b = cell * np.cos(turn), cell * np.sin(turn)
    place = [x - (a * COLUMNS + b * ROWS) / 2, a, b, y - (b * COLUMNS - a * ROWS) / 2, b, -a]
    middles = [gdal.ApplyGeoTransform(place, i + 0.5, j + 0.5) for j in range(ROWS) for i in range(COLUMNS)]
    on_site = np.array(osr.CoordinateTransformation(own, SITE).TransformPoints(middles))
    heights = (300 + 0.12 * (on_site[:, 0] - EAST) + 0.16 * (on_site[:, 1] - NORTH)).reshape(ROWS, COLUMNS)
    values = (heights / band.get("metres", 1) - band.get("offset", 0)) / band.get("scale", 1)
    if "nodata" in band:
        values[band.get("hole", np.s_[:2, :2])] = band["nodata"]

    made = gdal.GetDriverByName("MEM").Create("", COLUMNS, ROWS, 1, kind)
    made.SetGeoTransform(place)
    if named:
        made.SetSpatialRef(own)
    if band.get("point"):
        made.SetMetadataItem("AREA_OR_POINT", "Point")
    first = made.GetRasterBand(1)
    first.WriteArray(values if kind in (gdal.GDT_Float32, gdal.GDT_Float64) else values.round())
    setters = {"scale": first.SetScale, "offset": first.SetOffset, "unit": first.SetUnitType, "nodata": first.SetNoDataValue}
    for key, setter in setters.items():
        if key in band:
            setter(band[key])
    driver = "AAIGrid" if name.endswith(".asc") else "COG" if name == "cog.tif" else "GTiff"
    gdal.GetDriverByName(driver).CreateCopy(name, made, options=options.split())


TILES = "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16"
grid("strips.tif", options="BLOCKYSIZE=4")
grid("point.tif", point=True, options="COMPRESS=LZW PREDICTOR=3")
grid("tiles.tif", options=f"{TILES} COMPRESS=DEFLATE", nodata=-3.4028234663852886e38)
grid("big-endian.tif", kind=gdal.GDT_Float64, options="BIGTIFF=YES ENDIANNESS=BIG BLOCKYSIZE=1 COMPRESS=PACKBITS")
grid("cog.tif", options="COMPRESS=ZSTD")
grid("lerc.tif", options="COMPRESS=LERC")
grid("scaled.tif", kind=gdal.GDT_Int16, scale=0.002, offset=290, nodata=-32768, options="COMPRESS=LZW PREDICTOR=2")
grid("scaled-axis.tif", crs="EPSG:32632+5773", kind=gdal.GDT_UInt16, scale=0.002, offset=250)
grid("turned.tif", turn=0.4)
grid("feet.tif", metres=0.3048, unit="ft")
grid("us-feet.tif", crs="EPSG:32632+6360", metres=US_FOOT)
grid("unnamed.tif", named=False)
grid("degrees.tif", crs="EPSG:4326", cell=0.00005)
grid("mercator.tif", crs="EPSG:3857", cell=6)
grid("laea.tif", crs="EPSG:3035")
grid("ed50.tif", crs="+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121")
grid("lambert.tif", crs="+proj=lcc +lat_0=48 +lon_0=11 +lat_1=47 +lat_2=52 +x_0=70000 +y_0=5000 +datum=WGS84 +units=us-ft", cell=13, unit="m")
grid("hole.tif", nodata=float("nan"), hole=np.s_[7:11, 8:12])
grid("sparse.tif", nodata=float("nan"), hole=np.s_[:16, :16], options=f"{TILES} SPARSE_OK=TRUE")
grid("utm33.asc", crs="EPSG:25833", options="DECIMAL_PRECISION=3", nodata=-9999)
grid("degrees.asc", crs="EPSG:4326", cell=0.00005, options="DECIMAL_PRECISION=3")
grid("gauss.asc", crs="EPSG:31467", options="DECIMAL_PRECISION=3")
