# A record of ours is refused under an ordering that changes its leading monomials.
gap> START_TEST( "records.tst" );
gap> R := PolynomialRing( Rationals, [ "x", "y" ] : new );; x := R.1;; y := R.2;;
gap> IsRefused := f -> Refuses( "made under another ordering", f ) = true;;
gap> Forms := { drec, ord } -> ( {} -> InvolutiveNormalForms( R, [ x, y^2 ], drec, ord ) );;

# Under both orderings all variables are multiplicative, so the mvars cannot tell.
gap> basis := MinimalInvolutiveBasis( R, [ x - y^2 ], "lex" );
rec( div := "GerdtJanet", mvars := [ [ 1, 2 ] ], polys := [ -y^2+x ] )
gap> Forms( basis, "lex" )();
[ y^2, y^2 ]
gap> List( [ Forms( basis, "grevlex" ),
>    {} -> IPolyReduce( R, x, basis, "grevlex" ),
>    {} -> LoggedIPolyReduceCP( R, x, basis, MonomialGrlexOrdering() ),
>    {} -> InvolutiveSyzygies( R, basis, "grevlex" ),
>    {} -> InvolutiveQuotientDimension( R, basis, "grevlex" ),
>    {} -> InvolutiveStandardMonomials( R, basis, "grevlex" : maxDegree := 1 ),
>    {} -> InvolutiveStandardCones( R, basis, "grevlex" ),
>    {} -> InvolutiveHilbertSeries( R, basis, "grevlex" ),
>    {} -> InvolutiveHilbertFunction( R, basis, "grevlex", [ 1 ] ),
>    {} -> InvolutiveDrawing( R, basis, "grevlex" ),
>    function() DisplayInvolutiveVariables( R, basis, "grevlex" ); end ], IsRefused );
[ true, true, true, true, true, true, true, true, true, true, true ]

# The same name can mean another ordering in another ring.
gap> IsRefused( {} -> IPolyReduce( PolynomialRing( Rationals, [ y, x ] ), x, basis, "lex" ) );
true

# Whichever function made it, and under whichever division.
gap> CommutativeDivision := "Janet";;
gap> ForAll( [ InvolutiveBasis( R, [ x - y^2 ], "lex" ), DivisionRecord( R, [ x - y^2 ], "lex" ),
>      InvolutiveLoggedBasis( R, [ x - y^2 ], "lex" ), InvolutiveWalk( R, [ x - y^2 ], "grevlex", "lex" ) ],
>    drec -> IsRefused( Forms( drec, "grevlex" ) ) );
true
gap> CommutativeDivision := "Pommaret";;
gap> ForAll( [ "Pommaret", "Janet", "Thomas", "GerdtPommaret", "JanetLike", "DivisionI", "InducedLex" ],
>    name -> IsRefused( Forms( DivisionRecord( R, [ x - y^2 ], "lex" : division := name ), "grevlex" ) ) );
true
gap> IsRefused( Forms( InvolutiveInvariants( R, [ x - y ] ).basis, "invlex" ) );
true
gap> T := PolynomialRing( Rationals, [ x, y, Indeterminate( Rationals, "h" : new ) ] );;
gap> affine := InvolutiveDehomogenisedBasis( T, MinimalInvolutiveBasis( T, [ x*T.3 - y^2 ], "lex" ), 3, "lex" );;
gap> IsRefused( Forms( affine, "grevlex" ) ) and Forms( affine, "lex" )() = [ y^2, y^2 ];
true

# An ordering with the same leading monomials is as good, and does not make the others so.
gap> ForAll( [ MonomialLexOrdering(), "weights(3,1)", EliminationOrdering( [ x ] ), "lex" ],
>    ord -> Forms( basis, ord )() = [ y^2, y^2 ] and IsRefused( Forms( basis, "grevlex" ) ) );
true

# Copies are known too.
gap> ForAll( [ ShallowCopy, StructuralCopy, Immutable ], Copy -> IsRefused( Forms( Copy( basis ), "grevlex" ) ) );
true

# A record that was written or changed by hand is the user's affair.
gap> byHand := rec( div := "GerdtJanet", mvars := [ [ 1, 2 ] ], polys := basis.polys );;
gap> byHand = basis and Forms( byHand, "grevlex" )() = [ x, x ];
true
gap> changed := StructuralCopy( basis );; changed.polys[1] := y^2 - 1;;
gap> Forms( changed, "grevlex" )();
[ x, 1 ]
gap> changed := StructuralCopy( basis );; Remove( changed.mvars[1] );;
gap> IPolyReduce( R, y^3 + y^2, changed, "grevlex" );
y^3+x
gap> changed := StructuralCopy( basis );; Add( changed.polys, x^2 );; Add( changed.mvars, [ 1 ] );;
gap> IPolyReduce( R, x*y^2, changed, "grevlex" );
0
gap> IsRefused( Forms( basis, "grevlex" ) );
true

# One may ask whether it is a basis under another ordering.
gap> IsLocallyInvolutive( R, basis, "grevlex" );
true

# Vectors, where only the position of the leading monomial changes; operators.
gap> module := MinimalInvolutiveBasis( R, [ [ x, x^2 + x ] ], "pot-lex" );;
gap> IsRefused( {} -> InvolutiveNormalForms( R, [ [ x, y ] ], module, "lex" ) );
true
gap> InvolutiveNormalForms( R, [ [ x, x ] ], module, "pot-grevlex" );
[ [ 0, -x^2 ] ]
gap> W := InvolutiveWeylAlgebra( Rationals, [ "x", "d" ] );;
gap> IsRefused( {} -> IPolyReduce( W, W.x, MinimalInvolutiveBasis( W, [ W.x - W.d^2 ], "lex" ), "grevlex" ) );
true

# Words, as elements and as lists, and rewriting systems.
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );; a := A.1;; b := A.2;;
gap> records := List( [ "Left", "Right", "LeftOverlap", "StrongRightOverlap" ],
>    name -> DivisionRecord( A, [ a*b - b*a ], "grlex:a,b" : division := name ) );;
gap> Add( records, MinimalInvolutiveBasis( A, [ a - b, b^2 ], "grlex:a,b" ) );
gap> ForAll( records, drec -> IsRefused( {} -> IPolyReduce( A, a*b, StructuralCopy( drec ), "grlex:b,a" ) )
>    and IsRefused( {} -> InvolutiveNormalForms( A, [ a*b ], drec, "grlex:b,a" ) ) );
true
gap> InvolutiveNormalForms( A, [ a*b ], records[3], "weights(2,1):a,b" ) = [ b*a ];
true
gap> M := FreeMonoid( "a", "b" );;
gap> rws := InvolutiveRewritingSystem( M / [ [ M.1, M.2 ], [ M.2^2, M.2 ] ], "grlex:a,b" );;
gap> rws.ordering := "grlex:b,a";;
gap> IsRefused( {} -> InvolutiveReducedWords( rws, [ M.1 ] ) );
true

# Records are known for as long as they live, among any number of others.
gap> Make := i -> DivisionRecord( R, [ x - i*y^2 ], "lex" );;
gap> kept := List( [ 1 .. 200 ], Make );;
gap> for i in [ 1 .. 2000 ] do Make( i ); if i mod 500 = 0 then GASMAN( "collect" ); fi; od;
gap> ForAll( kept, drec -> IsRefused( {} -> IPolyReduce( R, x, drec, "grevlex" ) ) );
true

# The table of them lets go of what has died. The collector may keep a few by chance.
gap> table := INVOLUTIVE.NewWeakTable();;
gap> keys := List( [ 1 .. 1000 ], i -> [ 1 ] );;
gap> for i in [ 1 .. 1000 ] do INVOLUTIVE.AddToWeakTable( table, keys[i], i ); od;
gap> List( keys, key -> INVOLUTIVE.LookUpInWeakTable( table, key ) ) = [ 1 .. 1000 ];
true
gap> INVOLUTIVE.LookUpInWeakTable( table, [ 1 ] );
fail
gap> for i in [ 11 .. 1000 ] do Unbind( keys[i] ); od;
gap> GASMAN( "collect" );
gap> INVOLUTIVE.RebuildWeakTable( table );
gap> table.count < 100 and List( keys, key -> INVOLUTIVE.LookUpInWeakTable( table, key ) ) = [ 1 .. 10 ];
true
gap> STOP_TEST( "records.tst" );
