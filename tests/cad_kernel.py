"""Reads a STEP file back with OpenCASCADE, with the repairs turned off that would hide a wrongly turned face."""

import re
from collections import Counter

from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.BRepGProp import BRepGProp
from OCP.collections import DataMap_TCollection_AsciiString_TCollection_AsciiString as Parameters
from OCP.GeomAbs import GeomAbs_Cylinder
from OCP.gp import gp_Pnt
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPControl import STEPControl_Reader
from OCP.TCollection import TCollection_AsciiString as Ascii
from OCP.TopAbs import TopAbs_FACE, TopAbs_IN, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS

REPAIRS = ("FaceOrientation", "ShellOrientation", "Orientation", "Reorder", "Connected")


def parts_of(shape, kind):
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


class Solid:
    """One solid as the kernel sees it. Its axis is Z, and its lengths are in mm."""

    def __init__(self, shape, name):
        self._shape, self.name = shape, name
        places = [BRep_Tool.Pnt_s(TopoDS.Vertex(one)).Z() for one in parts_of(shape, TopAbs_VERTEX)]
        surfaces = [BRepAdaptor_Surface(TopoDS.Face(one)) for one in parts_of(shape, TopAbs_FACE)]
        self.start, self.end = min(places), max(places)
        self.diameters = sorted(
            {round(2 * one.Cylinder().Radius(), 4) for one in surfaces if one.GetType() == GeomAbs_Cylinder}
        )
        mass = GProp_GProps()
        BRepGProp.VolumeProperties_s(shape, mass)
        self.volume, self.is_valid = mass.Mass(), BRepCheck_Analyzer(shape).IsValid()

    def holds(self, x, y, z):
        return BRepClass3d_SolidClassifier(self._shape, gp_Pnt(x, y, z), 1e-7).State() == TopAbs_IN


def solids_in(text, folder):
    (path := folder / "part.step").write_text(text, encoding="ascii")
    reader, parameters = STEPControl_Reader(), Parameters()
    assert reader.ReadFile(str(path)) == IFSelect_RetDone
    for repair in REPAIRS:
        parameters.Bind(Ascii(f"FixShape.Fix{repair}Mode"), Ascii("0"))
    reader.SetShapeFixParameters(parameters)
    reader.TransferRoots()
    names = re.findall(r"MANIFOLD_SOLID_BREP\('(.*)',", text)
    return [Solid(*one) for one in zip(parts_of(reader.OneShape(), TopAbs_SOLID), names, strict=True)]


def is_closed(text):
    """Tells from the text alone whether each edge is run along once in each direction."""
    uses = Counter(re.findall(r"ORIENTED_EDGE\('',\*,\*,(#\d+),\.([TF])\.\)", text))
    return uses == Counter((edge, way) for edge in re.findall(r"(#\d+)=EDGE_CURVE", text) for way in "TF")
