# A short tour. Run it with `scripts/gap gap/examples/tour.g`.

Print( "An involutive basis gives each polynomial its multiplicative variables.\n" );
R := PolynomialRing( Rationals, [ "x", "y" ] );;
x := R.1;;
y := R.2;;
ord := MonomialGrevlexOrdering( x, y );;
basis := MinimalInvolutiveBasis( R, [ x^3 - 3*y, y^2 - x ], ord );;
Print( basis.polys, "\n" );
DisplayInvolutiveVariables( R, basis, ord );
Print( "x^6 reduces to ", InvolutiveNormalForms( R, [ x^6 ], basis, ord )[1],
       ", and the quotient has the basis\n", InvolutiveStandardMonomials( R, basis, ord ), "\n" );

Print( "\nPrograms for IBNP run unchanged.\n" );
CommutativeDivision := "Janet";;
Print( InvolutiveBasis( R, [ x^3 - 3*y, y^2 - x ], ord ).polys, "\n" );

Print( "\nA finitely presented group has a rewriting system with one path for each word.\n" );
F := FreeGroup( "a", "b" );;
G := F / [ F.1^2, F.2^3, ( F.1 * F.2 )^7, Comm( F.1, F.2 )^4 ];;
rws := InvolutiveRewritingSystem( G );;
Print( "PSL(2,7) has ", Length( rws.rules ), " rules, and (ab)^8 reduces to ",
       InvolutiveReducedWords( rws, [ ( G.1 * G.2 )^8 ] )[1], ".\n" );

Print( "\nA linear PDE system is a left ideal: here u_zz + y u_xx = u_yy = 0.\n" );
S := PolynomialRing( Rationals, [ "z", "y", "x" ] );;
D := InvolutiveDifferentialOperators( S );;
basis := MinimalInvolutiveBasis( D, [ D.dz^2 + S.2 * D.dx^2, D.dy^2 ], "grevlex" );;
Print( basis.polys, "\nIts solutions form a space of dimension ",
       InvolutiveQuotientDimension( D, basis, "grevlex" ), ".\n" );

Print( "\nThe cyclic 7-roots, over the rationals.\n" );
R := PolynomialRing( Rationals, 7 );;
v := IndeterminatesOfPolynomialRing( R );;
cyclic := List( [ 1 .. 6 ],
  k -> Sum( [ 0 .. 6 ], i -> Product( [ 1 .. k ], j -> v[ ( i + j ) mod 7 + 1 ] ) ) );;
Add( cyclic, Product( v ) - 1 );
start := NanosecondsSinceEpoch();;
basis := MinimalInvolutiveBasis( R, cyclic, "grevlex" );;
Print( "The basis has ", Length( basis.polys ), " polynomials, and took ",
       QuoInt( NanosecondsSinceEpoch() - start, 10^6 ), " ms. There are ",
       InvolutiveQuotientDimension( R, basis, "grevlex" ), " solutions.\n" );
