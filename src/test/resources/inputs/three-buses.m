function mpc = three_buses
% A made-up case: a polynomial cost, a piecewise one that stops short of the maximum, and a unit out of service.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
	1	3	0	0	0	0	1	1	0	135	1	1.05	0.95;
	2	2	90	20	0	0	1	1	0	135	1	1.05	0.95;
	3	2	60	10	0	0	1	1	0	135	1	1.05	0.95;
];
mpc.gen = [
	1	0	0	Inf	-Inf	1	100	1	120	10;
	2	0	0	50	-50	1	100	1	100	0; % a comment; with 5 numbers
	3	0	0	50	-50	1	100	0	30	0;
];
mpc.gencost = [
	2	0	0	3	0.02	12	50	0	0	0;
	1	0	0	3	0	0	40	600	80	1400;
	2	0	0	2	40	0	0	0	0	0;
];
