#! @Chapter Bases
#! @Section Serving GAP's own functions

#! @Description
#! After `GBASIS := INVOLUTIVEGBASIS;` the engine serves &GAP;'s own
#! `GroebnerBasis` and `ReducedGroebnerBasis`, and all that is built on them.
#! It also answers `p in I`, for the ideals of polynomial rings and for the left,
#! right and two-sided ideals of free algebras. There a basis may be infinite, and
#! then only a member is sure to get an answer.
#! What the engine does not know, such as an ordering of your own, is left to
#! &GAP;'s algorithm.
#!
#! &GAP; stores these bases in its ideals, so they are always whole: the options
#! `maxDegree`, `headOnly`, `division`, `divisors`, `side` and `strategy` do not reach
#! them. A limit such as `timeout` does, and ends the call with an error.
#! @BeginExampleSession
#! gap> GBASIS := INVOLUTIVEGBASIS;;
#! gap> ReducedGroebnerBasis( [ x^2 - y, x^3 - x ], ord );
#! [ y^2-y, x*y-x, x^2-y ]
#! gap> GBASIS := GAPGBASIS;;
#! @EndExampleSession
DeclareGlobalName( "INVOLUTIVEGBASIS" );
