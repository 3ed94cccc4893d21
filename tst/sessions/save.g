# Saves a workspace for restore.g.
LoadInvolutive();
W := InvolutiveWeylAlgebra( Rationals, [ "x", "d" ] );
R := PolynomialRing( Rationals, 2 );
records := List( [ 1 .. 100 ], i -> MinimalInvolutiveBasis( R, [ R.1 - i * R.2^2 ], "lex" ) );
# The engine keeps this ring and this record, which a restored workspace must not rely on.
square := W.d * W.x * W.x;
remainder := IPolyReduce( R, R.1, records[2], "lex" );
SaveWorkspace( GAPInfo.SystemEnvironment.WORKSPACE );
