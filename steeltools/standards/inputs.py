"""The commonest inputs, each with its label. A comment beside a parameter replaces the label."""

from typing import Annotated

from steeltools.calc import Selection, Text
from steeltools.units import Inertia, Length, Span

Thickness = Annotated[Length, Text("Thickness")]
PlateThickness = Annotated[Length, Text("Thickness of the plate")]
OverallDepth = Annotated[Length, Text("Overall depth")]
WebDepth = Annotated[Length, Text("Clear depth of the web")]
StiffenerSpacing = Annotated[Length, Text("Clear distance between transverse stiffeners")]
BeamSpan = Annotated[Span, Text("Span")]
TorsionConstant = Annotated[Inertia, Text("Torsion constant")]
BoltDiameter = Annotated[Length, Text("Diameter of the bolt")]
NominalDiameter = Annotated[Length, Text("Nominal diameter")]
ShearPlanes = Annotated[int, Text("Shear planes")]
Pitch = Annotated[Length, Text("Pitch, along the force")]
FilletSize = Annotated[Length, Text("Size of the fillet (its leg)")]
OneThird = Annotated[Selection[bool], Text("One-third increase, with wind or earthquake")]
MemberOneThird = Annotated[Selection[bool], Text("One-third increase, with wind or earthquake (ASD)")]
UseE090 = Annotated[Selection[bool], Text("Take from E.090 the rules that the excerpt lacks")]
